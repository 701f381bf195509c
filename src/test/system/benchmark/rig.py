"""The programs that are compared, and a laptop of plain files with a daemon running on it."""

import ctypes
import json
import os
import select
import socket
import struct
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parents[3]
LIB = PROJECT / "target/dist/lib/nitsd"
JAVA = (LIB / "archives/java").resolve()

PACKAGED = "As packaged"
DEFAULT = "Default JVM flags"
FLOOR = "C loop"
PROGRAMS = {
    PACKAGED: [str(PROJECT / "target/dist/bin/nitsd")],
    DEFAULT: [str(JAVA), f"-Djna.boot.library.path={LIB}/archives/native", "-jar", f"{LIB}/nitsd.jar"],
}

KEY_DOWN, KEY_UP = 224, 225
IN_ACCESS, IN_MODIFY = 1, 2
PATIENCE_S = 120


class Row(NamedTuple):
    """A line of the table. `limit` is the goal: the most, or with `at_least` the least."""

    title: str
    values: dict[str, float]
    decimals: int = 0
    limit: float | None = None
    at_least: bool = False

    def missed(self) -> bool:
        value = self.values[PACKAGED]
        return self.limit is not None and (value < self.limit if self.at_least else value > self.limit)


@contextmanager
def running(command: list[str], env: dict[str, str] | None = None) -> Iterator[subprocess.Popen[bytes]]:
    with subprocess.Popen(command, stderr=subprocess.DEVNULL, env=env) as process:
        try:
            yield process
        finally:
            process.terminate()


class Watch:
    """Tells when a file is read or written, through inotify."""

    def __init__(self, file: Path, mask: int) -> None:
        libc = ctypes.CDLL(None, use_errno=True)
        self.events = os.fdopen(libc.inotify_init1(os.O_CLOEXEC), "rb", buffering=0)
        if libc.inotify_add_watch(self.events.fileno(), bytes(file), mask) < 0:
            raise OSError(ctypes.get_errno(), "cannot watch", file)

    def within(self, seconds: float) -> float | None:
        """The time of the next event."""
        if not select.select([self.events], [], [], seconds)[0]:
            return None
        now = time.monotonic()
        self.events.read(4096)
        return now

    def next(self) -> float:
        when = self.within(PATIENCE_S)
        if when is None:
            raise TimeoutError("the daemon did nothing")
        return when

    def until_still(self, seconds: float) -> list[float]:
        """The times of events, until there is none for so long."""
        return list(iter(lambda: self.within(seconds), None))


class Laptop:
    def __init__(self, root: Path) -> None:
        subprocess.run([PROJECT / "packaging/make-laptop", root], check=True)
        (root / "etc/nitsd/config.toml").write_bytes((PROJECT / "target/dist/share/doc/nitsd/config.toml").read_bytes())
        self.root = root
        self.sensor = root / "sys/bus/iio/devices/iio:device0/in_illuminance_input"
        self.backlight = root / "sys/class/backlight/panel/brightness"
        self.bus_address = f"unix:path={root}/bus"
        self.env = {**os.environ, "DBUS_SYSTEM_BUS_ADDRESS": self.bus_address}

    @contextmanager
    def bus(self) -> Iterator[None]:
        """A dbus-daemon that stands for this laptop's system bus."""
        with running(["dbus-daemon", "--session", f"--address={self.bus_address}"]) as process:
            while not (self.root / "bus").exists():
                if process.poll() is not None:
                    raise OSError("dbus-daemon did not start")
                time.sleep(0.05)
            yield

    @contextmanager
    def daemon(self, program: str) -> Iterator[int]:
        """Runs the daemon on its bus, and gives its process id once it has seen the light."""
        with self.bus(), running([*PROGRAMS[program], "--root", str(self.root), "run"], self.env) as process:
            deadline = time.monotonic() + PATIENCE_S
            while not (self.root / "run/nitsd/control.sock").exists() or self.ask("status")["ambient_lux"] is None:
                if process.poll() is not None or time.monotonic() > deadline:
                    raise OSError(f"the daemon did not start: {program}")
                time.sleep(0.2)
            yield process.pid

    def ask(self, command: str, **fields: object) -> Any:
        with socket.socket(socket.AF_UNIX) as daemon:
            daemon.connect(str(self.root / "run/nitsd/control.sock"))
            daemon.sendall(json.dumps({"command": command, **fields}).encode() + b"\n")
            reply = json.loads(daemon.makefile().readline())
        if not reply["ok"]:
            raise OSError(f"the daemon refused {command}: {reply}")
        return reply

    def light(self, lux: float) -> None:
        with self.sensor.open("r+") as file:
            file.write(f"{lux:<12}\n")

    def press(self, key: int) -> None:
        self.send(0, (1, key, 1), (0, 0, 0), (1, key, 0), (0, 0, 0))

    def shut_lid(self) -> None:
        self.send(1, (5, 0, 1), (0, 0, 0))

    def send(self, device: int, *events: tuple[int, int, int]) -> None:
        node = self.root / f"dev/input/event{device}"
        node.write_bytes(b"".join(struct.pack("llHHi", 0, 0, *event) for event in events))

    def write_times(self) -> dict[Path, int]:
        return {file: file.lstat().st_mtime_ns for file in self.root.rglob("*")}


def steady_period_ms() -> int:
    """How often the daemon reads the sensor in steady light."""
    shown = subprocess.check_output([*PROGRAMS[PACKAGED], "--root", HERE, "config", "show"], text=True)
    return next(int(line.split()[2]) for line in shown.splitlines() if line.startswith("steady_sample_ms "))
