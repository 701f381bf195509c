package nitsd.device.backlight;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import nitsd.linux.Loop;

/**
 * Catches drivers whose highest levels wrap round to darkness, which shows as an {@code
 * actual_brightness} of 0. It backs off by 1 %, and stays there if that brings the light back.
 */
final class MaxLevelWrapQuirk {
  private static final long SETTLE_MS = 200;

  /** Wrapping is an overflow in a wide range; a narrower one has no level within the top 1 %. */
  private static final int MIN_MAX = 255;

  private enum Verdict {
    UNTRIED,
    TRYING_LOWER,
    WRAPS,
    ALWAYS_READS_ZERO
  }

  private final Backlight.Host host;
  private final Backlight backlight;
  private final BooleanSupplier lit;
  private final Runnable limitChanged;
  private final Loop.Timer timer;
  private final int safeLevel;
  private Verdict verdict = Verdict.UNTRIED;

  MaxLevelWrapQuirk(
      Backlight.Host host, Backlight backlight, BooleanSupplier lit, Runnable limitChanged) {
    this.lit = lit;
    this.host = host;
    this.backlight = backlight;
    this.limitChanged = limitChanged;
    timer = host.loop().timer(this::look);
    int max = backlight.device().max();
    safeLevel = max < MIN_MAX || backlight.device().external() ? max : max - max / 100;
  }

  /** The levels, less those found to be dark. */
  Levels limit(Levels levels) {
    boolean lowered = verdict == Verdict.TRYING_LOWER || verdict == Verdict.WRAPS;
    return lowered ? levels.withCeiling(safeLevel) : levels;
  }

  /** Call it whenever the level has come to rest. */
  void settled() {
    if (canTell()) {
      timer.after(SETTLE_MS);
    }
  }

  private boolean canTell() {
    int level = backlight.level();
    return level > safeLevel
        ? verdict == Verdict.UNTRIED
        : verdict == Verdict.TRYING_LOWER && level > 0;
  }

  void cancel() {
    timer.cancel();
  }

  private void look() {
    if (!canTell() || !lit.getAsBoolean()) {
      return;
    }
    Path actual = backlight.device().folder().resolve("actual_brightness");
    int level = backlight.level();
    backlight.queue().submit(() -> host.sysfs().number(actual) == 0, dark -> judge(level, dark));
  }

  private void judge(int level, boolean dark) {
    if (level != backlight.level() || !canTell()) {
      return;
    }
    BacklightInfo device = backlight.device();
    if (verdict == Verdict.TRYING_LOWER) {
      verdict = dark ? Verdict.ALWAYS_READS_ZERO : Verdict.WRAPS;
      limitChanged.run();
    } else if (dark) {
      host.log()
          .warn(
              "backlight "
                  + device.name()
                  + " reports actual_brightness 0 at level "
                  + backlight.level()
                  + "; if the screen goes dark at the top, set backlight.ceiling_percent = 99");
      verdict = Verdict.TRYING_LOWER;
      limitChanged.run();
    }
  }
}
