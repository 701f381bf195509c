package nitsd.trace;

import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.OptionalDouble;
import nitsd.night.Place;
import nitsd.policy.Event;
import nitsd.policy.Mode;
import nitsd.policy.SaverMode;
import nitsd.text.EnumNames;

/** Reads the policy's events from a trace's rows. {@link EventWriter} writes them. */
final class EventReader {
  static final List<String> NAMES =
      List.of(
          ("lux user adjust screen query set answered write found mode pause resume preview hold"
                  + " release boost dim doze saver power proximity focus clock place seat")
              .split(" ", -1));

  private static final double MAX_PAUSE_MS = 1e12;

  /** The years 1970 to 2286. */
  private static final double MAX_WALL_MS = 1e13;

  private EventReader() {}

  static Event of(Row row) {
    return switch (row.event()) {
      case "lux" -> new Event.Lux(row.number());
      case "user" -> new Event.UserSet(row.number(0, 1), Event.Via.KEY);
      case "answered" -> new Event.UserSet(row.number(0, 1), Event.Via.ANSWERED_KEY);
      case "set" -> new Event.UserSet(row.number(0, 1), Event.Via.COMMAND);
      case "write" -> written(row);
      case "found" -> new Event.PanelAdded(row.number(0, 1));
      case "adjust" -> new Event.Adjust(row.number(-1, 1));
      case "screen" -> new Event.Screen(row.on());
      case "proximity" -> new Event.Proximity(near(row));
      case "mode" -> new Event.SetMode(word(row, Mode.values()));
      case "pause" -> new Event.Pause(pauseMs(row));
      case "resume" -> new Event.Resume();
      case "preview" -> new Event.Preview(row.number(0, 1));
      case "hold" -> hold(row);
      case "release" -> new Event.Release(row.value().isEmpty() ? 0 : (long) row.number());
      case "boost" -> new Event.Boost();
      case "dim" -> new Event.Dim(row.on());
      case "doze" -> new Event.Doze(row.on());
      case "saver" -> new Event.Saver(word(row, SaverMode.values()));
      case "power" -> power(row);
      case "focus" -> new Event.Focus(row.value());
      case "clock" -> new Event.Clock(wallMs(row));
      case "place" -> place(row);
      default -> throw row.unknownEvent(NAMES);
    };
  }

  private static long pauseMs(Row row) {
    return row.value().isEmpty() ? Event.Pause.USUAL_MS : (long) row.number(0, MAX_PAUSE_MS);
  }

  private static Event written(Row row) {
    double[] levels = numbers(row, 1, 2, "a brightness, and optionally the one it replaced");
    OptionalDouble replaced =
        levels.length == 2
            ? OptionalDouble.of(within(row, levels[1], 0, 1))
            : OptionalDouble.empty();
    return new Event.ExternalWrite(within(row, levels[0], 0, 1), replaced);
  }

  private static Event hold(Row row) {
    double[] parts = numbers(row, 1, 2, "a brightness, and optionally the holder's number");
    return new Event.Hold(
        parts.length == 2 ? (long) parts[1] : 0, within(row, parts[0], 0, 1), false);
  }

  private static Event place(Row row) {
    double[] degrees = numbers(row, 2, 2, "a latitude and a longitude, such as 51.5 -0.13");
    return new Event.Location(
        new Place(within(row, degrees[0], -90, 90), within(row, degrees[1], -180, 180)));
  }

  private static Event power(Row row) {
    String state = row.word();
    if (!state.matches("(mains|battery +(100|[0-9]{1,2}))( +low-power)?")) {
      throw row.needs("\"mains\" or \"battery PERCENT\", and then optionally \"low-power\"");
    }
    boolean onBattery = state.startsWith("battery");
    int charge = onBattery ? Integer.parseInt(state.split(" +", -1)[1]) : 100;
    return new Event.Power(onBattery, charge, state.endsWith("low-power"));
  }

  private static boolean near(Row row) {
    if (!row.word().equals("near") && !row.word().equals("far")) {
      throw row.needs("near or far");
    }
    return row.word().equals("near");
  }

  private static long wallMs(Row row) {
    if (!row.value().contains(":")) {
      return (long) row.number(0, MAX_WALL_MS);
    }
    try {
      long seconds = OffsetDateTime.parse(row.value()).toEpochSecond();
      return (long) within(row, seconds * 1000.0, 0, MAX_WALL_MS);
    } catch (DateTimeParseException e) {
      throw row.needs("milliseconds since 1970, or a time such as 2026-12-21T22:30:00+01:00");
    }
  }

  private static <E extends Enum<E>> E word(Row row, E[] choices) {
    return EnumNames.find(row.word(), choices)
        .orElseThrow(() -> row.needs(EnumNames.oneOf(choices)));
  }

  /** Numbers with spaces between them. A spreadsheet touches only a cell that holds just one. */
  private static double[] numbers(Row row, int least, int most, String allowed) {
    String[] words = row.value().split(" +", -1);
    if (words.length < least || words.length > most) {
      throw row.needs(allowed);
    }
    double[] numbers = new double[words.length];
    for (int i = 0; i < words.length; i++) {
      if (words.length > 1 && !words[i].matches("-?[0-9]+([.][0-9]+)?")) {
        throw row.needs(allowed);
      }
      numbers[i] = words.length == 1 ? row.number() : Double.parseDouble(words[i]);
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
