package nitsd.control;

import java.util.ArrayList;
import java.util.List;
import nitsd.text.Numbers;
import nitsd.text.Printable;

/** The status in one line, as the commands print it and the applets show it. */
public final class StatusSummary {
  private StatusSummary() {}

  /** One line, such as "62 %, automatic, dimmed". */
  public static String of(Message status) {
    if (!status.has("percent")) {
      return "no backlight";
    }
    if (status.has("off_cause")) {
      return "off: " + offCause(status);
    }
    StringBuilder line = new StringBuilder(percent(status, "percent") + ", " + reason(status));
    for (String modifier : status.texts("modifiers")) {
      line.append(", ").append(modifier(modifier));
    }
    return line.toString();
  }

  /** The same without a pause's time left, for a place where the line stays on show. */
  public static String lasting(Message status) {
    if (!status.has("pause_left_s")) {
      return of(status);
    }
    Message timeless = new Message(status.json().deepCopy());
    timeless.json().remove("pause_left_s");
    return of(timeless);
  }

  /** What keeps the screen from following the light. Doctor calls each a fault. */
  public static List<String> problems(Message status) {
    List<String> problems = new ArrayList<>();
    for (String field : List.of("backlight_problem", "sensor_problem")) {
      if (status.has(field)) {
        problems.add(Printable.of(status.text(field)));
      }
    }
    if (status.has("desktop") && status.part("desktop").has("problem")) {
      problems.add(Printable.of(status.part("desktop").text("problem")));
    }
    if (status.has("desktop") && status.part("desktop").has("rival")) {
      problems.add(
          Printable.of(status.part("desktop").text("rival")) + " also sets the brightness");
    }
    return problems;
  }

  public static String percent(Message message, String field) {
    return Numbers.fixed(message.number(field), 0) + " %";
  }

  /** Rounded as people say it: 45 s, 20 min, 1.5 h. */
  public static String duration(double seconds) {
    if (seconds < 120) {
      return Numbers.upTo(seconds, 1) + " s";
    }
    return seconds < 7200
        ? Numbers.fixed(seconds / 60, 0) + " min"
        : Numbers.upTo(seconds / 3600, 1) + " h";
  }

  public static String offCause(Message status) {
    return switch (status.text("off_cause")) {
      case "lid" -> "the lid is shut";
      case "sleep" -> "the machine is going to sleep";
      case "proximity" -> "the proximity sensor is covered";
      default -> "the panel is powered down";
    };
  }

  private static String reason(Message status) {
    String reason = status.text("reason");
    return switch (reason) {
      case "external" -> "set by another program";
      case "doze" -> "dozing";
      case "boost" -> "boosted";
      case "override" -> "held";
      case "temporary" -> "previewed";
      case "paused" ->
          status.has("pause_left_s")
              ? "paused for " + duration(status.number("pause_left_s"))
              : reason;
      case "manual" ->
          status.text("mode").equals("auto") ? "until there is a light reading" : reason;
      default -> Printable.of(reason);
    };
  }

  private static String modifier(String name) {
    return switch (name) {
      case "app" -> "corrected for the application";
      case "dim" -> "dimmed";
      case "saver" -> "saving power";
      case "nudge" -> "changed by you meanwhile";
      default -> Printable.of(name);
    };
  }
}
