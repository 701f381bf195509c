"""How long commands take, from start to exit."""

import json
import math
import os
import random
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from rig import PACKAGED, PROGRAMS, Laptop, Row

RUNS = 31
KEY_REPEAT_S = 0.04
ROW_PERIOD_S = 10
WEEK_ROWS = 7 * 86400 // ROW_PERIOD_S


class Cost(NamedTuple):
    seconds: float
    peak_mib: float


def cost(command: list[str], env: Mapping[str, str] = os.environ) -> Cost:
    quiet = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    started = time.monotonic()
    _, status, used = os.wait4(os.posix_spawn(command[0], command, env, file_actions=quiet), 0)
    if status != 0:
        raise OSError(f"failed: {' '.join(command)}")
    return Cost(time.monotonic() - started, used.ru_maxrss / 1024)


def start_up(folder: Path) -> list[Row]:
    laptop = Laptop(folder / "laptop")
    lines = {program: [*start, "--root", str(laptop.root), "status"] for program, start in PROGRAMS.items()}
    with laptop.daemon(PACKAGED):
        # In turn, so that a busy moment slows them all alike.
        rounds = [{program: cost(line).seconds for program, line in lines.items()} for _ in range(RUNS)]
    ms = {program: 1000 * statistics.median(each[program] for each in rounds) for program in lines}
    return [Row("`nitsd status`, ms", ms, 0)]


def steps(folder: Path) -> list[Row]:
    """brightnessctl knows only /sys, so the timing runs where the laptop's folder is mounted there."""
    laptop = Laptop(folder / "laptop")
    # It gets a panel of its own, as the daemon would take its writes for the user's.
    shutil.copytree(laptop.root / "sys/class", folder / "class")
    mounted = ["unshare", "--map-current-user", "--keep-caps", "--mount",
               "sh", "-c", 'mount --bind "$0" /sys/class && exec "$@"', str(folder / "class")]
    with laptop.daemon(PACKAGED):
        ms = json.loads(subprocess.check_output([*mounted, sys.executable, __file__, laptop.root], env=laptop.env))
    return [
        Row(f"`nitsd {name}`{how}, as a multiple of `brightnessctl` ({ms['brightnessctl ' + name]:.1f} ms)",
            {PACKAGED: ms[f"{client} {name}"] / ms["brightnessctl " + name]}, 1, 4)
        for client, how in [("dbus-send", ""), ("busctl", " where there is only `busctl`")] for name in ("up", "down")
    ]


def time_steps(root: Path) -> dict[str, float]:
    """The median of each command, in ms. There is no Java to fall back on."""
    lines = {}
    for client in ("dbus-send", "busctl"):
        (root / client).mkdir()
        (root / client / client).symlink_to(installed(client))
        env = {**os.environ, "PATH": str(root / client), "JAVA_HOME": "/nonexistent"}
        for name in ("up", "down"):
            lines[f"{client} {name}"] = [*PROGRAMS[PACKAGED], "--root", str(root), name], env
    for name, change in [("up", "+5%"), ("down", "5%-")]:
        lines[f"brightnessctl {name}"] = [installed("brightnessctl"), "set", change], dict(os.environ)

    def once(line: list[str], env: dict[str, str]) -> float:
        time.sleep(KEY_REPEAT_S)
        return cost(line, env).seconds

    rounds = [{key: once(*line) for key, line in lines.items()} for _ in range(RUNS)]
    return {key: 1000 * statistics.median(each[key] for each in rounds) for key in lines}


def installed(name: str) -> str:
    return shutil.which(name) or sys.exit(f"benchmark: {name} is not installed")


def write_trace(file: Path, rows: int) -> None:
    """Days and nights, moves between rooms, and noise on every reading."""
    chance = random.Random(1)
    room = 1.0
    with file.open("w") as trace:
        trace.write("time_ms,event,value\n")
        for row in range(rows):
            if chance.random() < 0.03:
                room = chance.lognormvariate(0, 1.5)
            daylight = 5 + 400 * max(0.0, math.sin(2 * math.pi * row * ROW_PERIOD_S / 86400))
            trace.write(f"{row * ROW_PERIOD_S * 1000},lux,{daylight * room * chance.lognormvariate(0, 0.1):.2f}\n")


def replay(folder: Path) -> list[Row]:
    costs = {}
    for weeks in (1, 10, 100):
        write_trace(folder / "trace.csv", weeks * WEEK_ROWS)
        costs[weeks] = {
            program: sorted(cost([*start, "--root", str(folder), "replay", f"{folder}/trace.csv"]) for _ in range(3))[1]
            for program, start in PROGRAMS.items()
        }
    return [
        *(Row(f"`replay` of {weeks * WEEK_ROWS:,} rows, thousands a second",
              {program: weeks * WEEK_ROWS / each.seconds / 1000 for program, each in by_program.items()},
              0, None if weeks == 1 else 500, at_least=True)
          for weeks, by_program in costs.items()),
        *(Row(f"`replay` of {weeks * WEEK_ROWS:,} rows, peak memory, MiB",
              {program: each.peak_mib for program, each in by_program.items()})
          for weeks, by_program in costs.items()),
    ]


if __name__ == "__main__":
    print(json.dumps(time_steps(Path(sys.argv[1]))))
