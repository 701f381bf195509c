"""How long commands take, from start to exit."""

import math
import os
import random
import statistics
import subprocess
import time
from pathlib import Path
from typing import NamedTuple

from rig import JAVA, PACKAGED, PROGRAMS, Laptop, Row

RUNS = 31
ROW_PERIOD_S = 10
WEEK_ROWS = 7 * 86400 // ROW_PERIOD_S
HELLO = 'class Hello { public static void main(String[] args) { System.out.println("Hello"); } }'


class Cost(NamedTuple):
    seconds: float
    peak_mib: float


def cost(command: list[str]) -> Cost:
    quiet = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    started = time.monotonic()
    _, status, used = os.wait4(os.posix_spawn(command[0], command, os.environ, file_actions=quiet), 0)
    if status != 0:
        raise OSError(f"failed: {' '.join(command)}")
    return Cost(time.monotonic() - started, used.ru_maxrss / 1024)


def start_up(folder: Path) -> list[Row]:
    (folder / "Hello.java").write_text(HELLO)
    subprocess.run([JAVA.with_name("javac"), folder / "Hello.java"], check=True)
    laptop = Laptop(folder / "laptop")
    names = ["status", "up", "down"]
    lines = {(program, name): [*start, "--root", str(laptop.root), name]
             for program, start in PROGRAMS.items() for name in names}
    lines["java", "hello"] = [str(JAVA), "-cp", str(folder), "Hello"]
    with laptop.daemon(PACKAGED):
        # In turn, so that a busy moment slows them all alike.
        rounds = [{key: cost(line).seconds for key, line in lines.items()} for _ in range(RUNS)]
    ms = {key: 1000 * statistics.median(each[key] for each in rounds) for key in lines}
    hello_ms = ms["java", "hello"]
    return [
        Row(f"`nitsd {name}`, as a multiple of a Java hello world ({hello_ms:.0f} ms)",
            {program: ms[program, name] / hello_ms for program in PROGRAMS}, 2, 1.2)
        for name in names
    ]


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
