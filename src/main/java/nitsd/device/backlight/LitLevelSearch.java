package nitsd.device.backlight;

import java.util.OptionalInt;

/**
 * Finds the highest lit level of a backlight whose top levels are dark. It is told whether levels
 * are lit, and answers with a ceiling, which is also the next level to try.
 *
 * <p>It goes down in doubling steps, which brings the light back soon, and then halves the gap. A
 * panel that was merely off also reads as dark, so the result needs a dark level after a lit one.
 */
final class LitLevelSearch {
  /** The first step is this part of the range, and the result is good to half of that. */
  private static final int STEPS_IN_RANGE = 256;

  private final int firstStep;
  private OptionalInt dark = OptionalInt.empty();
  private OptionalInt lit = OptionalInt.empty();
  private int probe;
  private int step;
  private boolean confirmed;
  private boolean alwaysDark;

  LitLevelSearch(int max) {
    firstStep = Math.max(1, max / STEPS_IN_RANGE);
  }

  /** Starts from the result of an earlier search. */
  void assume(int highestLit) {
    lit = OptionalInt.of(highestLit);
    dark = OptionalInt.of(highestLit + 1);
    confirmed = true;
  }

  void sawLit(int level) {
    alwaysDark = false;
    if (dark.isPresent() && level < dark.getAsInt()) {
      lit = OptionalInt.of(Math.max(level, lit.orElse(level)));
    } else {
      dark = OptionalInt.empty();
      lit = OptionalInt.empty();
    }
  }

  /** If {@code lowest} reads as dark too, the reading means nothing, until a level reads as lit. */
  void sawDark(int level, int lowest) {
    if (alwaysDark || level > dark.orElse(level)) {
      return;
    }
    confirmed = lit.isPresent() && lit.getAsInt() < level;
    if (!confirmed) {
      step = dark.isEmpty() || lit.isPresent() ? firstStep : 2 * step;
      probe = Math.max(lowest, level - step);
      lit = OptionalInt.empty();
      alwaysDark = level <= lowest;
    }
    dark = alwaysDark ? OptionalInt.empty() : OptionalInt.of(level);
  }

  /** The highest level to write for now; empty if any will do. */
  OptionalInt ceiling() {
    if (dark.isEmpty()) {
      return dark;
    }
    if (lit.isEmpty()) {
      return OptionalInt.of(probe);
    }
    if (gap() > Math.max(1, firstStep / 2)) {
      return OptionalInt.of(lit.getAsInt() + gap() / 2);
    }
    return confirmed ? lit : dark;
  }

  /** The highest lit level, once it has been found. */
  OptionalInt result() {
    return lit.isPresent() && ceiling().equals(lit) ? lit : OptionalInt.empty();
  }

  private int gap() {
    return dark.getAsInt() - lit.getAsInt();
  }
}
