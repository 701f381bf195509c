package nitsd.config.android;

import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nitsd.config.Key;
import nitsd.config.NightKeys;
import nitsd.night.Schedule;

/** What a device's {@code config.xml} says of night light. */
record NightOverlay(Resources resources, ConfigDraft draft) {
  private static final String TEMPERATURE = "config_nightDisplayColorTemperature";
  private static final String LINEAR = TEMPERATURE + "Coefficients";
  private static final String ENCODED = LINEAR + "Native";
  private static final String MODE = "config_defaultNightDisplayAutoMode";
  private static final String CUSTOM = "config_defaultNightDisplayCustom";
  private static final long DAY_MS = 86_400_000;

  /** In the order of Android's numbers for them. */
  private static final List<Schedule.Kind> MODES =
      List.of(Schedule.Kind.NONE, Schedule.Kind.FIXED, Schedule.Kind.SUNSET);

  void read() {
    range();
    resources
        .number(TEMPERATURE + "Default")
        .ifPresent(kelvin -> draft.set(TEMPERATURE + "Default", NightKeys.TEMPERATURE, kelvin));
    coefficients();
    resources.number(MODE).ifPresent(this::mode);
    Map<Key<?>, Object> times = new HashMap<>();
    time(CUSTOM + "StartTime", NightKeys.FROM, times);
    time(CUSTOM + "EndTime", NightKeys.TO, times);
    draft.set(CUSTOM + "StartTime and EndTime", times);
  }

  private void range() {
    Map<Key<?>, Object> range = new HashMap<>();
    resources
        .number(TEMPERATURE + "Min")
        .ifPresent(min -> range.put(NightKeys.MIN_TEMPERATURE, min));
    resources
        .number(TEMPERATURE + "Max")
        .ifPresent(max -> range.put(NightKeys.MAX_TEMPERATURE, max));
    draft.set(TEMPERATURE + "Min and Max", range);
  }

  /** Android has a set for linear light and one for encoded values, which are what nitsd tints. */
  private void coefficients() {
    List<Double> encoded = resources.numbers(ENCODED);
    List<Double> linear = resources.numbers(LINEAR);
    if (!encoded.isEmpty()) {
      draft.set(ENCODED, NightKeys.COEFFICIENTS, encoded);
      if (!linear.isEmpty() && !linear.equals(encoded)) {
        draft.leaveOut(LINEAR, ENCODED + " takes its place");
      }
    } else if (!linear.isEmpty()) {
      draft.set(LINEAR, NightKeys.COEFFICIENTS, linear);
      if (draft.has(NightKeys.COEFFICIENTS)) {
        draft.note(
            LINEAR + " is meant for linear light, so the tint will be deeper than on the device.");
      }
    }
  }

  private void mode(double number) {
    if (number == Math.rint(number) && number < MODES.size()) {
      draft.set(MODE, NightKeys.SCHEDULE, MODES.get((int) number));
    } else {
      draft.leaveOut(MODE, "it is not 0, 1 or 2");
    }
  }

  private void time(String name, Key<LocalTime> key, Map<Key<?>, Object> times) {
    resources
        .number(name)
        .ifPresent(
            ms -> {
              if (ms < DAY_MS) {
                times.put(key, LocalTime.MIDNIGHT.plusMinutes((long) (ms / 60_000)));
              } else {
                draft.leaveOut(name, "it is not a time of day");
              }
            });
  }
}
