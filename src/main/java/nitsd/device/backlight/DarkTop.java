package nitsd.device.backlight;

import nitsd.linux.Loop;

/**
 * Catches drivers whose highest levels wrap round to darkness, which shows as an {@code
 * actual_brightness} of 0. It backs off by 1 %, and stays there if that brings the light back.
 */
final class DarkTop {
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
  private final Runnable limitChanged;
  private final Loop.Timer timer;
  private final int safeLevel;
  private Verdict verdict = Verdict.UNTRIED;

  DarkTop(Backlight.Host host, Backlight backlight, Runnable limitChanged) {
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

  /** Call it whenever a move of ours has ended on a lit panel. */
  void arrived() {
    if (verdict == Verdict.TRYING_LOWER
        || (verdict == Verdict.UNTRIED && backlight.level() > safeLevel)) {
      timer.after(SETTLE_MS);
    }
  }

  void cancel() {
    timer.cancel();
  }

  private void look() {
    Candidate device = backlight.device();
    boolean dark = host.sysfs().number(device.folder().resolve("actual_brightness")) == 0;
    if (verdict == Verdict.TRYING_LOWER) {
      verdict = dark ? Verdict.ALWAYS_READS_ZERO : Verdict.WRAPS;
      limitChanged.run();
    } else if (dark && backlight.level() > safeLevel) {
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
