package nitsd.night;

import org.jspecify.annotations.Nullable;

/** One user's choices for Night Display. Each {@link Span} here is the schedule's present one. */
public record NightSettings(int kelvin, Schedule schedule, @Nullable Switch manual) {
  public static final int MIN_KELVIN = 2596;
  public static final int MAX_KELVIN = 4082;
  public static final NightSettings DEFAULT = new NightSettings(2850, Schedule.DEFAULT, null);

  /** The user's last {@code on} or {@code off}, and its wall-clock time. */
  public record Switch(boolean on, long epochMs) {}

  /** Refuses a temperature for which Android's formula was not fitted. */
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

  /** Whether the user's switch decides, rather than the schedule. */
  public boolean isManual(Span span) {
    return manual != null && span.contains(manual.epochMs());
  }

  public NightSettings switched(boolean on, long epochMs) {
    return new NightSettings(kelvin, schedule, new Switch(on, epochMs));
  }

  public NightSettings withKelvin(int newKelvin) {
    return new NightSettings(newKelvin, schedule, manual);
  }

  /** A new schedule takes charge at once. Dropping the schedule keeps a switch that still holds. */
  public NightSettings withSchedule(Schedule next, Span span) {
    boolean keep = next.kind() == Schedule.Kind.NONE && isManual(span);
    return new NightSettings(kelvin, next, keep ? manual : null);
  }
}
