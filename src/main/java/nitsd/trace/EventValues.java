package nitsd.trace;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nitsd.config.Config;
import nitsd.config.PolicyKeys;
import nitsd.control.Message;
import nitsd.control.PreferencesJson;
import nitsd.control.ProfileJson;
import nitsd.curve.UserPoint;
import nitsd.learn.Lesson;
import nitsd.night.Place;
import nitsd.policy.Event;
import nitsd.text.BadInput;
import nitsd.text.Numbers;

/** Reads and writes the value cell of the events that carry more than one number or word. */
final class EventValues {
  private static final double MAX_PAUSE_MS = 1e12;

  /** The years 1970 to 2286. */
  private static final double MAX_WALL_MS = 1e13;

  private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\n])");

  private EventValues() {}

  static Event.Pause pause(Row row) {
    if (row.value().isEmpty()) {
      return new Event.Pause(Event.Pause.USUAL_MS);
    }
    double[] parts = numbers(row, 1, 2, "milliseconds, and optionally a brightness");
    return new Event.Pause((long) within(row, parts[0], 0, MAX_PAUSE_MS), second(row, parts));
  }

  static Event.ExternalWrite write(Row row) {
    double[] parts = numbers(row, 1, 2, "a brightness, and optionally the one it replaced");
    return new Event.ExternalWrite(within(row, parts[0], 0, 1), second(row, parts));
  }

  static Event.MonitorSet buttons(Row row) {
    double[] parts = numbers(row, 1, 2, "a brightness, and optionally the lux that it was set in");
    return new Event.MonitorSet(
        within(row, parts[0], 0, 1),
        parts.length == 2
            ? OptionalDouble.of(within(row, parts[1], 0, 1e6))
            : OptionalDouble.empty());
  }

  private static OptionalDouble second(Row row, double[] parts) {
    return parts.length == 2
        ? OptionalDouble.of(within(row, parts[1], 0, 1))
        : OptionalDouble.empty();
  }

  static Event.Hold hold(Row row, boolean belowFloor) {
    double[] parts = numbers(row, 1, 2, "a brightness, and optionally the holder's number");
    return new Event.Hold(
        parts.length == 2 ? (long) parts[1] : 0, within(row, parts[0], 0, 1), belowFloor);
  }

  static Event.Release release(Row row) {
    return new Event.Release(row.value().isEmpty() ? 0 : (long) row.number());
  }

  static Event.Teach teach(Row row) {
    UserPoint point = point(row);
    return new Event.Teach(point.lux(), point.brightness());
  }

  static Event.CorrectionInForce correctionInForce(Row row) {
    return new Event.CorrectionInForce(
        row.value().isEmpty() ? Optional.empty() : Optional.of(point(row)));
  }

  private static UserPoint point(Row row) {
    double[] parts = numbers(row, 2, 2, "a lux and a brightness, such as 300 0.25");
    return new UserPoint(within(row, parts[0], 0, Lesson.MAX_LUX), within(row, parts[1], 0, 1));
  }

  static Event.Forget forget(Row row) {
    if (!row.word().matches("|last|all")) {
      throw row.needs("last or all");
    }
    return new Event.Forget(row.word().equals("all"));
  }

  static Event.Location location(Row row) {
    double[] degrees = numbers(row, 2, 2, "a latitude and a longitude, such as 51.5 -0.13");
    return new Event.Location(
        new Place(within(row, degrees[0], -90, 90), within(row, degrees[1], -180, 180)));
  }

  static Event.Power power(Row row) {
    String state = row.word();
    if (!state.matches("(mains|battery +(100|[0-9]{1,2}))( +low-power)?")) {
      throw row.needs("\"mains\" or \"battery PERCENT\", and then optionally \"low-power\"");
    }
    boolean onBattery = state.startsWith("battery");
    int charge = onBattery ? Integer.parseInt(state.split(" +", -1)[1]) : 100;
    return new Event.Power(onBattery, charge, state.endsWith("low-power"));
  }

  static Event.Proximity proximity(Row row) {
    if (!row.word().matches("near|far")) {
      throw row.needs("near or far");
    }
    return new Event.Proximity(row.word().equals("near"));
  }

  static Event.Clock clock(Row row) {
    if (row.parsed().isPresent()) {
      return new Event.Clock((long) row.number(0, MAX_WALL_MS));
    }
    try {
      OffsetDateTime time = OffsetDateTime.parse(row.value());
      long secondsMs = (long) within(row, time.toEpochSecond() * 1000.0, 0, MAX_WALL_MS);
      return new Event.Clock(secondsMs + time.getNano() / 1_000_000, time.getOffset());
    } catch (DateTimeParseException e) {
      throw row.needs("milliseconds since 1970, or a time such as 2026-12-21T22:30:00+01:00");
    }
  }

  static String text(Event.Clock clock) {
    return clock.zone().equals(ZoneOffset.UTC)
        ? Long.toString(clock.wallMs())
        : Instant.ofEpochMilli(clock.wallMs()).atOffset(clock.zone()).toString();
  }

  static Event.Import imported(Row row) {
    Message json = json(row);
    return checked(row, () -> new Event.Import(ProfileJson.read(json)));
  }

  static Event.UserLoaded userLoaded(Row row) {
    Message json = json(row);
    return checked(
        row,
        () ->
            new Event.UserLoaded(
                PreferencesJson.read(json), ProfileJson.read(json.part("profile"))));
  }

  private static Message json(Row row) {
    try {
      return Message.parse(row.value());
    } catch (BadInput e) {
      throw row.needs("one JSON object, as nitsd record writes it");
    }
  }

  static Event.Configure configure(Row row) {
    return checked(
        row,
        () -> {
          String toml =
              ESCAPE
                  .matcher(row.value())
                  .replaceAll(
                      escape ->
                          escape.group(1).equals("n") ? "\n" : Matcher.quoteReplacement("\\"));
          return PolicyKeys.event(Config.parse(toml));
        });
  }

  /** Puts the trace's file and line before a complaint about the text in the cell. */
  private static <E extends Event> E checked(Row row, Supplier<E> parser) {
    try {
      return parser.get();
    } catch (BadInput e) {
      throw row.fault("the value of " + row.event() + " is wrong: " + e.getMessage());
    }
  }

  static String text(Event.Power power) {
    return (power.onBattery() ? "battery " + power.chargePercent() : "mains")
        + (power.lowPowerProfile() ? " low-power" : "");
  }

  static String text(Event.UserLoaded user) {
    Message json = PreferencesJson.write(user.preferences());
    return quoted(json.put("profile", ProfileJson.write(user.profile())).toString());
  }

  /** A row is one line, so the TOML's line breaks and backslashes are escaped. */
  static String text(Event.Configure configure) {
    return quoted(configure.toml().replace("\\", "\\\\").replace("\n", "\\n"));
  }

  static String quoted(String text) {
    return "\"" + text.replace("\"", "\"\"") + "\"";
  }

  static String number(double value) {
    return Numbers.upTo(value, 6);
  }

  static String number(double first, double second) {
    return number(first) + " " + number(second);
  }

  static String number(double first, OptionalDouble second) {
    return second.isPresent() ? number(first, second.getAsDouble()) : number(first);
  }

  static String onOrOff(boolean on) {
    return on ? "on" : "off";
  }

  /** Numbers with spaces between them. A spreadsheet touches only a cell that holds just one. */
  private static double[] numbers(Row row, int least, int most, String allowed) {
    String[] words = row.value().split(" +", -1);
    if (least == 1 && row.parsed().isPresent() && !row.value().contains(" ")) {
      return new double[] {row.number()};
    }
    if (words.length < least || words.length > most) {
      throw row.needs(allowed);
    }
    double[] numbers = new double[words.length];
    for (int i = 0; i < words.length; i++) {
      if (!words[i].matches("-?[0-9]+([.][0-9]+)?")) {
        throw row.needs(allowed);
      }
      numbers[i] = Double.parseDouble(words[i]);
    }
    return numbers;
  }

  private static double within(Row row, double value, double min, double max) {
    if (value < min || value > max) {
      throw row.needs("a value from " + (long) min + " to " + (long) max);
    }
    return value;
  }
}
