"""The real daemon on a laptop of plain files, and a session of its own for companions."""

import json
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
NITSD = str(Path("target/dist/bin/nitsd").resolve())
PATIENCE_S = 20

# Android's red, green and blue gains.
GAINS = {2596: (1, 0.72323, 0.45880), 2850: (1, 0.74880, 0.50942), 4082: (1, 0.85516, 0.72027)}

Ramps = list[list[int]]
Process = subprocess.Popen[bytes]


def linear(levels: int) -> Ramps:
    return [[round(65535 * i / (levels - 1)) for i in range(levels)]] * 3


def scaled(ramps: Ramps, gains: Sequence[float]) -> Ramps:
    return [[round(value * gain) for value in ramp] for ramp, gain in zip(ramps, gains)]


def alike(ramps: Ramps, others: Ramps) -> bool:
    """Equal but for the rounding of the gains above."""
    return len(ramps[0]) == len(others[0]) and all(
        abs(a - b) <= 2 for ramp, other in zip(ramps, others) for a, b in zip(ramp, other))


class Rig(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="nitsd-desktop-"))
        self.addCleanup(shutil.rmtree, self.folder, ignore_errors=True)
        self.root = self.folder / "root"
        self.runtime = self.folder / "run"
        self.runtime.mkdir(mode=0o700)
        self.env = {name: os.environ[name] for name in ("PATH", "JAVA_HOME") if name in os.environ}
        self.env.update(HOME=str(self.folder), XDG_RUNTIME_DIR=str(self.runtime))
        for name, value in (("max_brightness", 1000), ("brightness", 500), ("type", "raw")):
            self.write(f"sys/class/backlight/panel/{name}", f"{value}\n")
        self.write("sys/bus/iio/devices/iio:device0/name", "als\n")
        self.write("sys/bus/iio/devices/iio:device0/in_illuminance_input", "300\n")
        self.start_daemon()

    def write(self, path: str, text: str) -> None:
        (self.root / path).parent.mkdir(parents=True, exist_ok=True)
        (self.root / path).write_text(text)

    def start(self, name: str, *command: str, **options: Any) -> Process:
        """Starts a program that ends with the test. What it prints goes to log(name)."""
        with open(self.folder / f"{name}.log", "wb") as log:
            process: Process = subprocess.Popen(
                command, env=self.env, stdout=log, stderr=log, **options)
        self.addCleanup(self.stop, process)
        return process

    def stop(self, process: Process, how: signal.Signals = signal.SIGTERM) -> int:
        process.send_signal(how)
        try:
            return process.wait(PATIENCE_S)
        finally:
            process.kill()
            if process.stdin:
                process.stdin.close()

    def log(self, name: str) -> str:
        return (self.folder / f"{name}.log").read_text()

    def eventually(self, what: str, holds: Callable[[], object]) -> None:
        deadline = time.monotonic() + PATIENCE_S
        while not holds():
            if time.monotonic() > deadline:
                logs = [f"\n{log.name}: {log.read_text()[-600:]}" for log in self.folder.glob("*.log")]
                self.fail(f"never saw {what}" + "".join(logs))
            time.sleep(0.05)

    def run_program(self, *command: str, status: int = 0) -> subprocess.CompletedProcess[str]:
        done = subprocess.run(command, env=self.env, capture_output=True, text=True, timeout=60)
        self.assertEqual(done.returncode, status, f"{command}: {done.stderr}")
        return done

    def nitsd(self, words: str, status: int = 0) -> str:
        """All that a subcommand prints."""
        done = self.run_program(NITSD, *words.split(), "--root", str(self.root), status=status)
        return done.stdout + done.stderr

    def ask(self, command: str) -> dict[str, Any]:
        """A reply from the control socket, or nothing. It is cheap enough to poll."""
        with socket.socket(socket.AF_UNIX) as control:
            if control.connect_ex(str(self.root / "run/nitsd/control.sock")) != 0:
                return {}
            control.sendall(json.dumps({"command": command}).encode() + b"\n")
            with control.makefile() as replies:
                return dict(json.loads(replies.readline()))

    def start_daemon(self) -> None:
        self.daemon = self.start("daemon", NITSD, "run", "--root", str(self.root))
        self.eventually("the daemon", lambda: self.ask("status"))

    def start_companion(self) -> Process:
        self.eventually("no companion", lambda: not self.ask("night-status")["companions"])
        companion = self.start("companion", NITSD, "desktop", "--root", str(self.root))
        self.await_companion()
        return companion

    def await_companion(self) -> None:
        self.eventually(
            "a companion", lambda: any(c["applied"] for c in self.ask("night-status")["companions"]))

    def await_focus(self, app: str | None) -> None:
        self.eventually(f"the focus on {app}", lambda: self.ask("status")["app"] == app)

    def await_dim(self, dim: bool) -> None:
        self.eventually(f"dim = {dim}", lambda: self.ask("status")["dim"] == dim)
