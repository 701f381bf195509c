"""A laptop of plain files, with the real daemon on it."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

NITSD = "target/dist/bin/nitsd"
MAX_LEVEL = 19200


def wait_until(what: str, holds: Callable[[], bool], seconds: float = 60) -> None:
    deadline = time.monotonic() + seconds
    while not holds():
        if time.monotonic() > deadline:
            sys.exit(f"gave up waiting until {what}")
        time.sleep(0.05)


class Laptop:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.panel = root / "sys/class/backlight/panel"
        sensor = root / "sys/bus/iio/devices/iio:device0"
        files = {sensor / "name": "als", sensor / "in_illuminance_input": 100, self.panel / "type": "raw",
                 self.panel / "max_brightness": MAX_LEVEL, self.panel / "brightness": 4800}
        for file, value in files.items():
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(f"{value}\n")

    def command(self, *words: str) -> list[str]:
        return [NITSD, *words, "--root", str(self.root)]

    def level(self) -> int:
        return int((self.panel / "brightness").read_text().partition("\n")[0] or -1)


@contextmanager
def running() -> Iterator[Laptop]:
    with tempfile.TemporaryDirectory() as folder:
        laptop = Laptop(Path(folder))
        with subprocess.Popen(laptop.command("run")) as daemon:
            try:
                wait_until("the daemon moves the screen", lambda: laptop.level() not in (-1, 4800))
                yield laptop
            finally:
                daemon.terminate()
