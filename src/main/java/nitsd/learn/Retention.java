package nitsd.learn;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Which lessons still count. Each source's lessons are divided into bands, and each band keeps its
 * own newest ones, so that a rare light is not crowded out by a common one.
 */
final class Retention {
  /** Half a decade of lux each or, with no sensor, three hours of the day. */
  private static final int BANDS = 10;

  private static final int CORRECTIONS_PER_BAND = 8;
  private static final int STAYS_PER_BAND = 14;

  /** Within a sitting, a correction this near to an earlier one replaces it. In decades. */
  private static final double SAME_LIGHT = 0.2;

  private Retention() {}

  /** For each lesson, whether it counts. No more than {@link Profile#MAX_LESSONS} do. */
  static boolean[] counting(List<Lesson> lessons) {
    boolean[] counts = new boolean[lessons.size()];
    int[] corrections = new int[BANDS * LuxSource.values().length];
    int[] stays = new int[corrections.length];
    OptionalDouble revisedAt = OptionalDouble.empty();
    for (int i = counts.length - 1, total = 0; i >= 0 && total < Profile.MAX_LESSONS; i--) {
      Lesson lesson = lessons.get(i);
      double decades = LogLux.of(lesson.lux());
      if (!lesson.isCorrection()) {
        counts[i] = stays[band(lesson)]++ < STAYS_PER_BAND;
      } else if (revisedAt.isEmpty() || Math.abs(decades - revisedAt.getAsDouble()) >= SAME_LIGHT) {
        counts[i] = corrections[band(lesson)]++ < CORRECTIONS_PER_BAND;
      }
      total += counts[i] ? 1 : 0;
      revisedAt = lesson.sameSitting() ? OptionalDouble.of(decades) : OptionalDouble.empty();
    }
    return counts;
  }

  /** Whether one lesson may stand for both of these stays. */
  static boolean areAlike(Lesson stay, Lesson other) {
    return band(stay) == band(other)
        && partOfDay(stay) == partOfDay(other)
        && stay.conditions().supply() == other.conditions().supply();
  }

  private static int band(Lesson lesson) {
    int byLight = (int) Math.min(BANDS - 1, 2 * LogLux.of(lesson.lux()));
    return switch (lesson.conditions().source()) {
      case SENSOR -> byLight;
      case CAMERA -> BANDS + byLight;
      case NONE -> 2 * BANDS + partOfDay(lesson);
    };
  }

  private static int partOfDay(Lesson lesson) {
    return lesson.conditions().minuteOrNoon() / Habits.KNOT_MINUTES;
  }
}
