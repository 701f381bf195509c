package nitsd.policy;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import nitsd.curve.Slider;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of a level that another program wrote with no key press.
 *
 * <p>A slider and an idle dimmer make the same write, and only time tells them apart: the dimmer's
 * is undone, or the screen goes off. So the level is respected at once, and becomes a lesson only
 * after it has stood. Until then a lowered level follows the light down but never up. A deep cut is
 * more likely a dimmer's, and must stand far longer. A level that has been undone before is known
 * to be a dimmer's, and never becomes a lesson.
 */
final class ExternalWriteTracker {
  /**
   * Tools round to whole percents of the raw range, so a restored level is only nearly the same.
   */
  private static final double SAME_POSITION = 0.01;

  private static final double SAME_BRIGHTNESS = 0.006;
  private static final double DEEP_CUT = 0.5;

  /** A level must have stood this long before its undoing marks it as a dimmer's, not a drag's. */
  private static final long REST_MS = 2_000;

  /** A written level that has stood, and the light in which it was written. */
  record SettledWrite(double brightness, OptionalDouble lux) {}

  /**
   * A written level in force.
   *
   * @param under what the table gave at the time
   * @param lessonDueMs when it becomes a lesson, if it will
   * @param passing whether it ends as soon as the table gives something else
   */
  private record PendingWrite(
      double level, Decision under, OptionalDouble lux, OptionalLong lessonDueMs, boolean passing) {
    boolean givesWayTo(Decision table) {
      return passing ? !table.equals(under) : table.reason() != under.reason();
    }
  }

  /** What an undoing would return to. It outlives the spell, since an undoing can come late. */
  private record Before(double shown, Decision under, OptionalDouble lux) {
    boolean isLike(double level) {
      return same(level, shown) || same(level, under.brightness());
    }
  }

  private @Nullable PendingWrite spell;
  private @Nullable Before before;
  private boolean learned;
  private boolean slept;
  private long lastWriteMs;
  private double lastWritten;
  private double restedAt = 1;
  private OptionalDouble dimmersLevel = OptionalDouble.empty();

  /**
   * Whether this write puts back a level that earlier ones have left. A fade's first steps have
   * not.
   */
  boolean isUndoneBy(double level, boolean justWoke) {
    return before != null
        && (justWoke || (!slept && (learned || spell != null)))
        && before.isLike(level)
        && !before.isLike(lastWritten);
  }

  /** Whether the level that an undoing would take back has become a lesson. */
  boolean learned() {
    return learned;
  }

  /**
   * Returns to the old level. A dimmer that restores it after the light has changed hands the
   * screen back to the table. After a lesson the writer may as well be a person, so it stands.
   */
  void undo(long nowMs, double level, Decision table) {
    noteRest(nowMs);
    if (restedAt < level) {
      dimmersLevel = OptionalDouble.of(restedAt);
    }
    Decision under = learned || before == null ? table : before.under();
    forget();
    keepWithoutLearning(level, under);
  }

  /** Respects a write that can teach nothing, until the table gives something else. */
  void keepWithoutLearning(double level, Decision under) {
    spell = passing(level, under);
  }

  private static PendingWrite passing(double level, Decision under) {
    return new PendingWrite(level, under, OptionalDouble.empty(), OptionalLong.empty(), true);
  }

  /** Respects a write, and starts the wait after which it is a lesson. */
  void keepAndLearn(
      long nowMs,
      Event.ExternalWrite write,
      Decision under,
      OptionalDouble lux,
      PolicySettings settings) {
    double level = write.brightness();
    if (before == null || !(isWaiting() || fadesBack(before, level, lux))) {
      before =
          new Before(
              write.replaced().orElse(over(under, settings).orElse(under).brightness()),
              under,
              lux);
      learned = false;
      slept = false;
      restedAt = 1;
    } else {
      noteRest(nowMs);
    }
    boolean dimmers =
        level < before.shown()
            && dimmersLevel.isPresent()
            && same(level, dimmersLevel.getAsDouble());
    boolean deep = level <= DEEP_CUT * before.shown();
    long waitMs = deep ? settings.outside().deepCutStandMs() : settings.outside().standMs();
    boolean never = dimmers || level < settings.floor();
    spell =
        new PendingWrite(
            level,
            under,
            lux,
            never ? OptionalLong.empty() : OptionalLong.of(nowMs + waitMs),
            false);
    lastWriteMs = nowMs;
    lastWritten = level;
  }

  private boolean isWaiting() {
    return spell != null && !spell.passing();
  }

  /** Whether a lowered level that has become a lesson may be on its way back. */
  private boolean fadesBack(Before old, double level, OptionalDouble lux) {
    return learned && !slept && old.lux().equals(lux) && lastWritten < level && level < old.shown();
  }

  private void noteRest(long nowMs) {
    if (nowMs - lastWriteMs >= REST_MS) {
      restedAt = lastWritten;
    }
  }

  /** Ends a write that another source, or a change in the table, has superseded. */
  void endIfSuperseded(Decision table) {
    if (spell != null && spell.givesWayTo(table)) {
      spell = null;
    }
  }

  /** The write in place of the table's decision, moved in proportion if that has moved. */
  Optional<Decision> over(Decision table, PolicySettings settings) {
    if (spell == null || spell.givesWayTo(table)) {
      return Optional.empty();
    }
    double level = spell.level();
    double then = spell.under().brightness();
    if (spell.passing() && same(level, then)) {
      return Optional.empty();
    }
    double ratio = then > 0 ? table.brightness() / then : 1;
    double moved = level;
    if (ratio < 1) {
      moved = settings.lower(level, level * ratio);
    } else if (level > then) {
      moved = Math.max(level, settings.visible(level * ratio));
    }
    return Optional.of(Decision.of(Reason.EXTERNAL, moved));
  }

  boolean inForce() {
    return spell != null;
  }

  OptionalLong lessonDueMs() {
    return spell == null ? OptionalLong.empty() : spell.lessonDueMs();
  }

  long dueMs() {
    return lessonDueMs().orElse(Long.MAX_VALUE);
  }

  /**
   * Ends the wait, and hands over the level if it says something: not if it is where it began, nor
   * if the saver or the application under which it was chosen has changed since.
   */
  Optional<SettledWrite> takeSettled(Decision table) {
    PendingWrite stood = spell;
    spell = null;
    if (stood == null || before == null) {
      return Optional.empty();
    }
    if (before.isLike(stood.level())) {
      spell = same(stood.level(), table.brightness()) ? passing(stood.level(), table) : null;
      return Optional.empty();
    }
    if (table.has(Modifier.SAVER) != stood.under().has(Modifier.SAVER)
        || table.has(Modifier.APP) != stood.under().has(Modifier.APP)) {
      return Optional.empty();
    }
    learned = true;
    return Optional.of(new SettledWrite(stood.level(), stood.lux()));
  }

  /**
   * The screen went off, so the level teaches nothing; an undoing on waking is still known. Where
   * the light does not set the level, there is nothing better to wake to, and it stays in force.
   */
  void sleep(double floor) {
    slept = true;
    boolean stays =
        spell != null && spell.under().reason() == Reason.MANUAL && spell.level() >= floor;
    if (spell != null && stays) {
      keepWithoutLearning(spell.level(), spell.under());
    } else {
      spell = null;
    }
  }

  /** The user has spoken, so nothing earlier is left to undo. */
  void forget() {
    spell = null;
    before = null;
    learned = false;
  }

  static boolean same(double a, double b) {
    double apart = Math.abs(Slider.position(a) - Slider.position(b));
    return apart <= SAME_POSITION
        || (apart <= 3 * SAME_POSITION && Math.abs(a - b) <= SAME_BRIGHTNESS);
  }
}
