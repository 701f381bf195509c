"""One QEMU process, and the conversation with the agent inside it."""

import json
import select
import shlex
import socket
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO

MARK = b"@laptop@ "
JOB_DISK_BYTES = 256 << 20
# The guest measures a sleep with a clock that counts whole seconds.
SLEEP_S = 2.0
SCREENSHOTS = Path("target/screenshots")
PLAIN_HARDWARE = "-cpu qemu64,+rdrand -m 768"
DESKTOP_HARDWARE = "-cpu Nehalem,+rdrand -smp 2 -m 3072 -device bochs-display,xres=800,yres=600"
# With addresses randomised, QEMU would translate the C library afresh for every process.
KERNEL_ARGUMENTS = (
    "console=ttyS0 quiet mitigations=off audit=0 nowatchdog no_timer_check tsc=reliable cryptomgr.notests"
    " init_on_alloc=0 norandmaps mem_sleep_default=deep systemd.default_timeout_start_sec=300"
)


class Failure(Exception):
    """The laptop, not the script in it, went wrong."""


class Overtime(Failure):
    """The time limit passed."""


@dataclass(frozen=True)
class Image:
    """What a guest starts from. With no `memory`, it boots."""

    kernel: Path
    initramfs: Path
    disk: Path
    memory: Path | None = None
    display: bool = False


class Machine:
    """A guest with no network. It writes to `disk` alone, a new overlay on its image's disk."""

    def __init__(self, image: Image, disk: Path, job: Path, limit_s: float) -> None:
        self.limit_s = limit_s
        self.deadline = time.monotonic() + limit_s
        self.wake_at: float | None = None
        self.replies: list[Any] = []
        backing_format = "raw" if image.memory is None else "qcow2"
        subprocess.run(
            ["qemu-img", "create", "-q", "-f", "qcow2", "-F", backing_format, "-b", image.disk, disk], check=True)

        pairs = {name: socket.socketpair() for name in ("console", "agent", "monitor")}
        self.console, self.agent, self.monitor = (ours for ours, _ in pairs.values())
        self.received = {ours: bytearray() for ours, _ in pairs.values()}
        # With the parent-death signal, QEMU cannot outlive us even if we are killed.
        command = ["setpriv", "--pdeathsig", "KILL", *qemu_command(image, disk, job)]
        for name, (_, theirs) in pairs.items():
            command += ["-chardev", f"socket,id={name},fd={theirs.fileno()}"]
        self.process = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, pass_fds=[theirs.fileno() for _, theirs in pairs.values()])
        for _, theirs in pairs.values():
            theirs.close()

    def __enter__(self) -> "Machine":
        return self

    def __exit__(self, *error: object) -> None:
        self.process.kill()
        self.process.wait()

    def wait_until_running(self) -> None:
        self.ask("qmp_capabilities")
        while self.ask("query-status")["status"] == "inmigrate":
            time.sleep(0.05)
        self.ask("cont")

    def run_job(self, output: BinaryIO) -> int:
        """Starts the job, and again after each reboot, and returns its exit status."""
        while True:
            self.agent.sendall(b"%d\n" % time.time())
            words = self.next_mark(output)
            if words[0] == b"exit":
                return int(words[1])

    def next_mark(self, output: BinaryIO) -> list[bytes]:
        """Copies the guest's output up to the agent's next line, and returns that line's words."""
        pending = self.received[self.agent]
        while True:
            while b"\n" not in pending:
                self.receive()
            text, mark, words = take_line(pending).partition(MARK)
            output.write(text)
            output.flush()
            if words.startswith(b"screenshot "):
                self.take_screenshot(Path(words.split()[1].decode()).name)
            elif mark:
                return words.split()

    def take_screenshot(self, name: str) -> None:
        SCREENSHOTS.mkdir(parents=True, exist_ok=True)
        self.ask("screendump", {"filename": str(SCREENSHOTS.resolve() / f"{name}.png"), "format": "png"})

    def save(self, memory: Path) -> None:
        # Saved while it runs, an emulated guest can lose writes to its memory, and crash when it is restored.
        self.ask("stop")
        self.ask("migrate-set-parameters", {"max-bandwidth": 1 << 40})
        self.ask("migrate", {"uri": f"exec:cat >{shlex.quote(str(memory))}"})
        while (status := self.ask("query-migrate")["status"]) != "completed":
            if status == "failed":
                raise Failure("QEMU could not save the guest")
            time.sleep(0.05)
        # Only an orderly exit waits for the pipe and closes the disk.
        self.monitor.sendall(b'{"execute": "quit"}')
        self.process.wait()

    def ask(self, command: str, arguments: dict[str, object] | None = None) -> Any:
        self.monitor.sendall(json.dumps({"execute": command, "arguments": arguments or {}}).encode())
        while not self.replies:
            self.receive()
        return self.replies.pop()

    def receive(self) -> None:
        """Waits briefly for QEMU, enforces the time limit, and wakes a guest that has slept enough."""
        if time.monotonic() > self.deadline:
            raise Overtime(f"not finished after {self.limit_s:.0f} s{self.console_tail()}")
        if self.wake_at is not None and time.monotonic() > self.wake_at:
            self.wake_at = None
            self.ask("system_wakeup")
        for channel in select.select(list(self.received), [], [], 0.2)[0]:
            data = channel.recv(65536)
            if not data:
                raise Failure(f"QEMU ended{self.console_tail()}")
            self.received[channel] += data
        if b"end Kernel panic" in self.received[self.console]:
            raise Failure(f"the guest's kernel panicked{self.console_tail()}")
        while b"\n" in self.received[self.monitor]:
            message = json.loads(take_line(self.received[self.monitor]))
            if "error" in message:
                raise Failure(f"QEMU refused: {message['error']['desc']}")
            if "return" in message:
                self.replies.append(message["return"])
            elif message.get("event") == "SUSPEND":
                self.wake_at = time.monotonic() + SLEEP_S

    def console_tail(self) -> str:
        lines = self.received[self.console].decode(errors="replace").splitlines()[-40:]
        return "".join(f"\nconsole: {line}" for line in lines)


def take_line(pending: bytearray) -> bytes:
    line = bytes(pending[:pending.index(b"\n") + 1])
    del pending[:len(line)]
    return line


def qemu_command(image: Image, disk: Path, job: Path) -> list[str]:
    command = [
        "qemu-system-x86_64", "-nodefaults", "-display", "none", "-nic", "none",
        "-accel", "tcg", "-machine", "pc", *(DESKTOP_HARDWARE if image.display else PLAIN_HARDWARE).split(),
        "-kernel", str(image.kernel), "-initrd", str(image.initramfs), "-append", KERNEL_ARGUMENTS,
        "-drive", f"if=virtio,format=qcow2,cache=unsafe,file={disk}",
        "-drive", f"if=virtio,format=raw,readonly=on,file={job}",
        "-serial", "chardev:console", "-serial", "chardev:agent", "-mon", "monitor,mode=control",
    ]
    if image.memory is not None:
        command += ["-incoming", f"exec:cat {shlex.quote(str(image.memory))}"]
    return command
