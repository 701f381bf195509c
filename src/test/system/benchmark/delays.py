"""How soon the daemon writes the backlight."""

import time
from itertools import pairwise
from pathlib import Path

from rig import IN_ACCESS, IN_MODIFY, KEY_DOWN, KEY_UP, PROGRAMS, Laptop, Row, Watch, steady_period_ms

# nitsd.policy.Ramp.STEP_MS
RAMP_STEP_MS = 34
RAMP_STEPS = 500
PRESSES = 40


def lamp_s(laptop: Laptop, writes: Watch, period_ms: int) -> float:
    """The worst case: the daemon has slowed down, and has only just read the sensor."""
    worst = 0.0
    for lux in (400, 2000):
        reads = Watch(laptop.sensor, IN_ACCESS)
        last = reads.next()
        while (now := reads.next()) - last < 0.95 * period_ms / 1000:
            last = now
        writes.until_still(0)
        laptop.light(lux)
        worst = max(worst, writes.next() - now)
        writes.until_still(1)
    return worst


def key_ms(laptop: Laptop, writes: Watch) -> float:
    """The slowest press. The first, which shows that nobody else answers, does not count."""
    delays = []
    for key in [KEY_DOWN] + [KEY_DOWN, KEY_UP] * (PRESSES // 2):
        pressed = time.monotonic()
        laptop.press(key)
        delays.append(1000 * (writes.next() - pressed))
        writes.until_still(0.3)
    return max(delays[1:])


def ramp_lateness_ms(laptop: Laptop, writes: Watch) -> float:
    """Between these two levels every step is due one period after the last, and has as many digits."""
    laptop.ask("mode", mode="manual")
    laptop.ask("set", percent=50)
    writes.until_still(1)
    late: list[float] = []
    while len(late) < RAMP_STEPS:
        for percent in (87, 50):
            laptop.ask("set", percent=percent)
            times = [writes.next(), *writes.until_still(0.3)]
            late += [1000 * (after - before) - RAMP_STEP_MS for before, after in pairwise(times[1:])]
    return sorted(late)[len(late) * 99 // 100]


def measure(folder: Path) -> list[Row]:
    lamp, key, ramp = {}, {}, {}
    period_ms = steady_period_ms()
    for number, program in enumerate(PROGRAMS):
        laptop = Laptop(folder / str(number))
        with laptop.daemon(program):
            writes = Watch(laptop.backlight, IN_MODIFY)
            lamp[program] = lamp_s(laptop, writes, period_ms)
            key[program] = key_ms(laptop, writes)
            ramp[program] = ramp_lateness_ms(laptop, writes)
    return [
        Row("A lamp goes on, to the first write, at worst, s", lamp, 2, 2.5),
        Row(f"A key press, to the first write, slowest of {PRESSES}, ms", key, 1, 30),
        Row("Lateness of ramp steps, 99th percentile, ms", ramp, 1, 5),
    ]
