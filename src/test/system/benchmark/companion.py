"""What the companion costs while nobody touches the machine, in an X session that calls itself GNOME."""

import os
import subprocess
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from idle import field, usage, used_since
from rig import PACKAGED, PATIENCE_S, PROGRAMS, Laptop, Row, running

# The threads that waited for gsettings end after a minute.
SETTLE_S = 70


@contextmanager
def session(folder: Path) -> Iterator[dict[str, str]]:
    """An X server and a session bus of their own, and the environment that leads to them."""
    env = {name: os.environ[name] for name in ("PATH", "JAVA_HOME")}
    env.update(HOME=str(folder), XDG_RUNTIME_DIR=str(folder), XDG_CURRENT_DESKTOP="GNOME",
               DBUS_SESSION_BUS_ADDRESS=f"unix:path={folder}/session-bus")
    with running(["dbus-daemon", "--session", f"--address={env['DBUS_SESSION_BUS_ADDRESS']}"], env), \
            subprocess.Popen(["Xvfb", "-displayfd", "1"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                             text=True) as server:
        try:
            assert server.stdout
            yield env | {"DISPLAY": ":" + server.stdout.readline().strip()}
        finally:
            server.terminate()


def use(laptop: Laptop, env: dict[str, str]) -> None:
    """An evening's night light, and an input."""
    deadline = time.monotonic() + PATIENCE_S
    while not (laptop.ask("status")["desktop"] or {}).get("switched_off_auto_brightness"):
        if time.monotonic() > deadline:
            raise OSError("the companion did not switch GNOME's automatic brightness off")
        time.sleep(0.5)
    for on in (True, False):
        laptop.ask("night", on=on)
        time.sleep(6)
        subprocess.run(["xdotool", "key", "shift"], env=env, check=True)


def measure(folder: Path, seconds: float) -> list[Row]:
    pids = {}
    with ExitStack() as stack:
        for number, (program, command) in enumerate(PROGRAMS.items()):
            laptop = Laptop(folder / str(number))
            stack.enter_context(laptop.daemon(PACKAGED))
            env = stack.enter_context(session(laptop.root))
            companion = running([*command, "--root", str(laptop.root), "desktop", "--if-needed"], env)
            pids[program] = stack.enter_context(companion).pid
            use(laptop, env)
        time.sleep(SETTLE_S)
        before = {program: usage(pid) for program, pid in pids.items()}
        time.sleep(seconds)
        wake_ups = {program: used_since(before[program], pid).sleeps * 60 / seconds for program, pid in pids.items()}
        resident = {program: field(Path(f"/proc/{pid}/status"), "VmRSS") / 1024 for program, pid in pids.items()}
    return [
        Row("The companion's resident memory, MiB", resident, 1, 40),
        Row("The companion's wake-ups a minute at rest", wake_ups, 0, 20),
    ]
