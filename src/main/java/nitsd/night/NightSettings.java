package nitsd.night;

import org.jspecify.annotations.Nullable;

/** One user's choices for Night Display. Each {@link Span} here is the schedule's present one. */
public record NightSettings(int kelvin, Schedule schedule, @Nullable Switch manual) {
  /** The widest range that a {@link NightConfiguration} may allow. GNOME takes no more. */
  public static final int MIN_KELVIN = 1000;

  public static final int MAX_KELVIN = 10_000;
  public static final NightSettings DEFAULT = new NightSettings(2850, Schedule.DEFAULT, null);

  /**
   * The user's last {@code on} or {@code off}, its wall-clock time, and the schedule's say then.
   */
  public record Switch(boolean on, long epochMs, boolean atNight) {}

  /** Refuses a temperature that no configuration allows. */
  public NightSettings {
    if (kelvin < MIN_KELVIN || kelvin > MAX_KELVIN) {
      throw new IllegalArgumentException(
          "the temperature runs from " + MIN_KELVIN + " to " + MAX_KELVIN + " K");
    }
  }

  /** A manual switch holds until the next scheduled change. */
  public boolean isOn(Span span) {
    return (manual != null && isManual(span)) ? manual.on() : span.night();
  }

  /** Whether the user's switch decides. A new time zone that turns day to night ends it too. */
  public boolean isManual(Span span) {
    return manual != null && span.contains(manual.epochMs()) && span.night() == manual.atNight();
  }

  public NightSettings switched(boolean on, long epochMs, Span span) {
    return new NightSettings(kelvin, schedule, new Switch(on, epochMs, span.night()));
  }

  /** A new schedule takes charge at once. Dropping the schedule keeps a switch that still holds. */
  public NightSettings withSchedule(Schedule next, Span span) {
    NightSettings fresh = new NightSettings(kelvin, next, null);
    return (next.kind() == Schedule.Kind.NONE && manual != null && isManual(span))
        ? fresh.switched(manual.on(), manual.epochMs(), Span.ENDLESS_DAY)
        : fresh;
  }
}
