"""What the daemon costs while nothing happens, after it has been used."""

import subprocess
import time
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

from rig import FLOOR, HERE, KEY_DOWN, KEY_UP, PACKAGED, PROGRAMS, Laptop, Row, running, steady_period_ms

STATES = ["steady", "lid", "manual"]

# Long enough for a lesson to be drawn and stored.
SETTLE_S = 45


class Usage(NamedTuple):
    sleeps: int
    cpu_ms: float


def field(status: Path, name: str) -> int:
    return next(int(line.split()[1]) for line in status.read_text().splitlines() if line.startswith(name + ":"))


def usage(pid: int) -> dict[str, Usage]:
    """By thread. Each voluntary context switch is a sleep, and so a wake-up."""
    return {
        task.name: Usage(field(task / "status", "voluntary_ctxt_switches"),
                         int((task / "schedstat").read_text().split()[0]) / 1e6)
        for task in Path(f"/proc/{pid}/task").iterdir()
    }


def used_since(before: dict[str, Usage], pid: int) -> Usage:
    pairs = [(now, before.get(task, Usage(0, 0))) for task, now in usage(pid).items()]
    return Usage(sum(now.sleeps - then.sleeps for now, then in pairs),
                 sum(now.cpu_ms - then.cpu_ms for now, then in pairs))


def use(laptops: list[Laptop]) -> None:
    """A change of light, six key presses, a reload and 100 requests, so that memory is as after a day's use."""
    for laptop in laptops:
        laptop.light(400)
        laptop.ask("reload")
        for _ in range(50):
            laptop.ask("status")
            laptop.ask("why")
    time.sleep(4)
    for key in [KEY_UP, KEY_DOWN, KEY_DOWN] * 2:
        for laptop in laptops:
            laptop.press(key)
        time.sleep(0.5)


def measure(folder: Path, seconds: float) -> list[Row]:
    subprocess.run(["gcc", "-O2", "-Wall", "-Werror", "-o", folder / "floor", HERE / "floor.c"], check=True)
    laptops = {(program, state): Laptop(folder / f"{number}-{state}")
               for number, program in enumerate(PROGRAMS) for state in STATES}
    with ExitStack() as stack:
        pids = {key: stack.enter_context(laptop.daemon(key[0])) for key, laptop in laptops.items()}
        floor = [str(folder / "floor"), str(laptops[PACKAGED, "steady"].sensor), str(steady_period_ms())]
        pids[FLOOR, "steady"] = stack.enter_context(running(floor)).pid
        use(list(laptops.values()))
        for program in PROGRAMS:
            laptops[program, "lid"].shut_lid()
            laptops[program, "manual"].ask("mode", mode="manual")
        time.sleep(SETTLE_S)

        files = {program: laptops[program, "steady"].write_times() for program in PROGRAMS}
        before = {key: usage(pid) for key, pid in pids.items()}
        time.sleep(seconds)
        used = {key: used_since(before[key], pid) for key, pid in pids.items()}
        written = {program: float(len(laptops[program, "steady"].write_times().items() - files[program].items()))
                   for program in PROGRAMS}
        statuses = {program: Path(f"/proc/{pid}/status") for (program, state), pid in pids.items() if state == "steady"}
        resident, anonymous = ({program: field(status, name) / 1024 for program, status in statuses.items()}
                               for name in ("VmRSS", "RssAnon"))

    def wake_ups(wanted: str) -> dict[str, float]:
        return {program: cost.sleeps * 60 / seconds for (program, state), cost in used.items() if state == wanted}

    cpu = {program: cost.cpu_ms * 60 / seconds for (program, state), cost in used.items() if state == "steady"}
    return [
        Row("Resident memory, MiB", resident, 1, 40),
        Row("Anonymous memory, MiB", anonymous, 1, 14),
        Row("Wake-ups a minute in steady light", wake_ups("steady"), 0, 80),
        Row("The same with the lid shut", wake_ups("lid"), 0, 20),
        Row("The same in manual mode", wake_ups("manual"), 0, 20),
        Row("CPU in steady light, ms a minute", cpu, 1),
        Row("The same, as a multiple of the C loop's", {name: ms / cpu[FLOOR] for name, ms in cpu.items()}, 1, 3),
        Row("Files written in steady light, the backlight among them", written, 0, 0),
    ]
