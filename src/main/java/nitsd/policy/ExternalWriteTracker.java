package nitsd.policy;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import nitsd.curve.Slider;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of a brightness that another program wrote with no key press. It is respected at
 * once, and its {@link Writer} decides how it follows the light and whether it becomes a lesson.
 */
final class ExternalWriteTracker {
  /**
   * Tools round to whole percents of the raw range, so a restored level is only nearly the same.
   */
  private static final double SAME_POSITION = 0.01;

  private static final double SAME_BRIGHTNESS = 0.006;
  private static final double DEEP_CUT = 0.5;

  /** A write must have stood this long before its undoing marks it as a dimmer's, not a drag's. */
  private static final long REST_MS = 2_000;

  /** A slider's write is a lesson once the slider has been still for this long. */
  private static final long SLIDER_MS = 8_000;

  /** A write may overtake the news of its cause by this much. */
  private static final long OVERTAKE_MS = 1_000;

  /** A dimmer restores the screen within this time of the user's return. */
  private static final long RETURN_MS = 2_000;

  /** A lamp, or a cloud that passes, gives less. More means another place, and so a user. */
  private static final double LARGE_RISE = 12;

  enum Writer {
    /** Somebody was there. It follows the light, and is soon a lesson. */
    USER,
    /** Nobody was there. It follows the light down but not up, and is never a lesson. */
    DIMMER,
    /** Nobody was there, and the user's return did not undo it. It follows the light. */
    SCRIPT,
    /** It came with a wake, a login or the like, and ends when the table gives something else. */
    SYSTEM,
    /**
     * Presence is unknown, so only time tells a slider from a dimmer: the dimmer's write is undone,
     * or the screen goes off. It is a lesson after it has stood, and a deep cut must stand far
     * longer. One that has been undone before is known to be a dimmer's.
     */
    UNKNOWN
  }

  /** A write that has stood, and the light in which it was made. */
  record SettledWrite(double brightness, OptionalDouble lux) {}

  /**
   * A write in force.
   *
   * @param under what the table gave at the time
   */
  private record PendingWrite(
      double brightness,
      Writer writer,
      Decision under,
      OptionalDouble lux,
      OptionalLong lessonDueMs) {
    boolean givesWayTo(Decision table) {
      return writer == Writer.SYSTEM ? !table.equals(under) : table.reason() != under.reason();
    }

    PendingWrite by(Writer other, OptionalLong dueMs) {
      return new PendingWrite(brightness, other, under, lux, dueMs);
    }
  }

  /** What an undoing would return to. It outlives the write, since an undoing can come late. */
  private record Before(double shown, Decision under, OptionalDouble lux) {
    boolean isLike(double brightness) {
      return same(brightness, shown) || same(brightness, under.brightness());
    }
  }

  private final TimeWindow returning = new TimeWindow();
  private @Nullable PendingWrite pending;
  private @Nullable Before before;
  private boolean learned;
  private boolean slept;
  private long lastWriteMs;
  private double lastWritten;
  private double restedAt = 1;
  private OptionalDouble dimmersBrightness = OptionalDouble.empty();

  /** Whether this write puts back what earlier ones have left. A fade's first steps have not. */
  boolean isUndoneBy(double brightness, boolean justWoke) {
    return before != null
        && (justWoke || (!slept && (learned || pending != null)))
        && before.isLike(brightness)
        && !before.isLike(lastWritten);
  }

  /** Whether the write that an undoing would take back has become a lesson. */
  boolean learned() {
    return learned;
  }

  /**
   * Returns to the old brightness. If the light has changed since, the table has the screen back.
   */
  void undo(long nowMs, double brightness, Decision table, OptionalDouble lux) {
    noteRest(nowMs);
    if (restedAt < brightness) {
      dimmersBrightness = OptionalDouble.of(restedAt);
    }
    Decision under =
        before == null || (learned && before.lux().equals(lux)) ? table : before.under();
    forget();
    keepWithoutLearning(brightness, under);
  }

  /** Respects a write that can teach nothing, until the table gives something else. */
  void keepWithoutLearning(double brightness, Decision under) {
    pending =
        new PendingWrite(
            brightness, Writer.SYSTEM, under, OptionalDouble.empty(), OptionalLong.empty());
  }

  /** Respects a write and, if its writer may be the user, starts the wait for its lesson. */
  void keep(
      long nowMs,
      Event.ExternalWrite write,
      Writer writer,
      Decision under,
      OptionalDouble lux,
      PolicySettings settings) {
    double brightness = write.brightness();
    if (writer == Writer.SYSTEM
        || (!inForce() && !learned && same(brightness, under.brightness()))) {
      keepWithoutLearning(brightness, under);
      return;
    }
    if (before == null || !(isWaiting() || fadesBack(before, brightness, lux))) {
      double shown = write.replaced().orElse(over(under, lux, settings).orElse(under).brightness());
      before = new Before(shown, under, lux);
      learned = false;
      slept = false;
      restedAt = 1;
    } else {
      noteRest(nowMs);
    }
    // A dimmer may restore a level of its own, and not the one that it found.
    boolean restores = returning.contains(nowMs) && brightness > lastWritten;
    Writer judged = restores ? Writer.SCRIPT : writer;
    lastWriteMs = nowMs;
    lastWritten = brightness;
    pending =
        new PendingWrite(brightness, judged, under, lux, lessonDueMs(judged, before, settings));
  }

  private OptionalLong lessonDueMs(Writer writer, Before old, PolicySettings settings) {
    PolicySettings.Outside waits = settings.outside();
    boolean knownDimmer =
        lastWritten < old.shown()
            && dimmersBrightness.isPresent()
            && same(lastWritten, dimmersBrightness.getAsDouble());
    if (lastWritten < settings.floor()) {
      return OptionalLong.empty();
    } else if (writer == Writer.USER) {
      return OptionalLong.of(lastWriteMs + Math.min(SLIDER_MS, waits.standMs()));
    } else if (writer != Writer.UNKNOWN || knownDimmer) {
      return OptionalLong.empty();
    }
    boolean deep = lastWritten <= DEEP_CUT * old.shown();
    return OptionalLong.of(lastWriteMs + (deep ? waits.deepCutStandMs() : waits.standMs()));
  }

  /** Whether the screen waits for a sign of the user. */
  boolean awaitsUser() {
    return pending != null && pending.writer() == Writer.DIMMER;
  }

  /** Somebody is there. A write that only just came before this news was theirs. */
  void userActive(long nowMs, PolicySettings settings) {
    if (pending == null || before == null || !awaitsUser()) {
      return;
    }
    if (nowMs - lastWriteMs <= OVERTAKE_MS && !before.isLike(lastWritten) && restedAt == 1) {
      pending = pending.by(Writer.USER, lessonDueMs(Writer.USER, before, settings));
    } else {
      pending = pending.by(Writer.SCRIPT, OptionalLong.empty());
      returning.open(nowMs, RETURN_MS);
    }
  }

  /** The power or the session has changed. A write that only just came before was a reaction. */
  void systemChanged(long nowMs) {
    if (pending != null && isWaiting() && nowMs - lastWriteMs <= OVERTAKE_MS) {
      keepWithoutLearning(pending.brightness(), pending.under());
    }
  }

  /** The brightness that a dimmer would restore, while its write may be in force. */
  OptionalDouble undimmed() {
    return before != null && isWaiting()
        ? OptionalDouble.of(before.shown())
        : OptionalDouble.empty();
  }

  private boolean isWaiting() {
    return pending != null && pending.writer() != Writer.SYSTEM;
  }

  /** Whether a lowered brightness that has become a lesson may be on its way back. */
  private boolean fadesBack(Before old, double brightness, OptionalDouble lux) {
    return learned
        && !slept
        && old.lux().equals(lux)
        && lastWritten < brightness
        && brightness < old.shown();
  }

  private void noteRest(long nowMs) {
    if (nowMs - lastWriteMs >= REST_MS) {
      restedAt = lastWritten;
    }
  }

  /** Ends a write that another source, or a change in the table, has superseded. */
  void endIfSuperseded(Decision table) {
    if (pending != null && pending.givesWayTo(table)) {
      pending = null;
    }
  }

  /** The write in place of the table's decision, moved in proportion if that has moved. */
  Optional<Decision> over(Decision table, OptionalDouble lux, PolicySettings settings) {
    if (pending == null || pending.givesWayTo(table)) {
      return Optional.empty();
    }
    double written = pending.brightness();
    double then = pending.under().brightness();
    if (pending.writer() == Writer.SYSTEM && same(written, then)) {
      return Optional.empty();
    }
    double ratio = then > 0 ? table.brightness() / then : 1;
    double moved = written;
    if (ratio < 1) {
      moved = settings.lower(written, written * ratio);
    } else if (written >= settings.floor() && mayRise(pending, lux)) {
      moved = Math.max(written, settings.visible(written * ratio));
    }
    return Optional.of(Decision.of(Reason.EXTERNAL, moved));
  }

  private static boolean mayRise(PendingWrite write, OptionalDouble lux) {
    if (write.writer() != Writer.UNKNOWN) {
      return write.writer() != Writer.DIMMER;
    }
    return write.brightness() > write.under().brightness()
        || (lux.isPresent()
            && write.lux().isPresent()
            && lux.getAsDouble() >= LARGE_RISE * (write.lux().getAsDouble() + 1));
  }

  boolean inForce() {
    return pending != null;
  }

  OptionalLong lessonDueMs() {
    return pending == null ? OptionalLong.empty() : pending.lessonDueMs();
  }

  long dueMs() {
    return lessonDueMs().orElse(Long.MAX_VALUE);
  }

  /**
   * Ends the wait, and hands over the write if it says something: not if it is where it began, nor
   * if the saver or the application under which it was made has changed since.
   */
  Optional<SettledWrite> takeSettled(Decision table) {
    PendingWrite settled = pending;
    pending = null;
    if (settled == null || before == null) {
      return Optional.empty();
    }
    if (before.isLike(settled.brightness())) {
      if (same(settled.brightness(), table.brightness())) {
        keepWithoutLearning(settled.brightness(), table);
      }
      return Optional.empty();
    }
    if (table.has(Modifier.SAVER) != settled.under().has(Modifier.SAVER)
        || table.has(Modifier.APP) != settled.under().has(Modifier.APP)) {
      return Optional.empty();
    }
    // Only a guess is ever taken back.
    learned = settled.writer() == Writer.UNKNOWN;
    before = learned ? before : null;
    return Optional.of(new SettledWrite(settled.brightness(), settled.lux()));
  }

  /**
   * The screen went off, so the write teaches nothing; an undoing on waking is still known. Where
   * the light does not set the brightness, there is nothing better to wake to, and it stays.
   */
  void sleep(double floor) {
    slept = true;
    if (pending != null
        && pending.under().reason() == Reason.MANUAL
        && pending.brightness() >= floor) {
      keepWithoutLearning(pending.brightness(), pending.under());
    } else {
      pending = null;
    }
  }

  /** The user has spoken, so nothing earlier is left to undo. */
  void forget() {
    pending = null;
    before = null;
    learned = false;
    returning.close();
  }

  static boolean same(double a, double b) {
    double apart = Math.abs(Slider.position(a) - Slider.position(b));
    return apart <= SAME_POSITION
        || (apart <= 3 * SAME_POSITION && Math.abs(a - b) <= SAME_BRIGHTNESS);
  }
}
