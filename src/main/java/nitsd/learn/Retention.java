package nitsd.learn;

import java.util.List;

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

  /** With no sensor, a correction this soon after an earlier one replaces it. */
  private static final int SECOND_THOUGHT_MINUTES = 2;

  /**
   * A later one mostly follows the unseen light, and says less than the first about how the screen
   * should wake. After this long it speaks for another hour.
   */
  private static final int ANOTHER_HOUR_MINUTES = 60;

  private Retention() {}

  /** For each lesson, whether it counts. No more than {@link Profile#MAX_LESSONS} do. */
  static boolean[] counting(List<Lesson> lessons) {
    boolean[] superseded = superseded(lessons);
    boolean[] counts = new boolean[lessons.size()];
    int[] corrections = new int[BANDS * LuxSource.values().length];
    int[] stays = new int[corrections.length];
    for (int i = counts.length - 1, total = 0; i >= 0 && total < Profile.MAX_LESSONS; i--) {
      Lesson lesson = lessons.get(i);
      if (!lesson.isCorrection()) {
        counts[i] = stays[band(lesson)]++ < STAYS_PER_BAND;
      } else if (!superseded[i]) {
        counts[i] = corrections[band(lesson)]++ < CORRECTIONS_PER_BAND;
      }
      total += counts[i] ? 1 : 0;
    }
    return counts;
  }

  /** For each correction, whether another in its sitting stands for it. */
  private static boolean[] superseded(List<Lesson> lessons) {
    boolean[] superseded = new boolean[lessons.size()];
    for (int i = 1, standing = 0; i < superseded.length; i++) {
      Lesson lesson = lessons.get(i);
      Lesson earlier = lessons.get(standing);
      if (lesson.sameSitting() && lesson.conditions().source() != LuxSource.NONE) {
        superseded[standing] =
            Math.abs(LogLux.of(lesson.lux()) - LogLux.of(earlier.lux())) < SAME_LIGHT;
      } else if (lesson.sameSitting() && earlier.isCorrection()) {
        int minutes = minutesApart(earlier, lesson);
        superseded[standing] = minutes <= SECOND_THOUGHT_MINUTES;
        superseded[i] = minutes > SECOND_THOUGHT_MINUTES && minutes < ANOTHER_HOUR_MINUTES;
      }
      standing = superseded[i] ? standing : i;
    }
    return superseded;
  }

  private static int minutesApart(Lesson one, Lesson other) {
    return Math.abs(
        Conditions.minutesBetween(
            one.conditions().minuteOrNoon(), other.conditions().minuteOrNoon()));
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
