package nitsd.cli.steer;

import nitsd.control.Message;
import nitsd.text.Numbers;
import nitsd.text.Printable;

/** The daemon's status in words. */
public final class StatusText {
  private StatusText() {}

  /** One line, such as "62 %, automatic, dimmed". */
  public static String summary(Message status) {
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

  /** A line each for the brightness, the light, the mode and the devices. */
  public static String full(Message status) {
    String text =
        "Brightness  "
            + summary(status)
            + "\nLight       "
            + light(status)
            + "\nMode        "
            + mode(status)
            + "\nSensor      "
            + device(status, "sensor", "")
            + "\nBacklight   "
            + device(status, "backlight", level(status));
    boolean trouble = status.has("sensor_problem") || status.has("backlight_problem");
    return text + (trouble ? "\nFor causes and remedies, run: nitsd doctor" : "");
  }

  static String percent(Message message, String field) {
    return Numbers.fixed(message.number(field), 0) + " %";
  }

  static String lux(Message message, String field) {
    return Numbers.brief(message.number(field)) + " lux";
  }

  /** Rounded as people say it: 45 s, 20 min, 1.5 h. */
  static String duration(double seconds) {
    if (seconds < 120) {
      return Numbers.upTo(seconds, 1) + " s";
    }
    return seconds < 7200
        ? Numbers.fixed(seconds / 60, 0) + " min"
        : Numbers.upTo(seconds / 3600, 1) + " h";
  }

  static String offCause(Message status) {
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
      case "paused" -> "paused for " + duration(status.number("pause_left_s"));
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

  private static String light(Message status) {
    if (!status.has("ambient_lux")) {
      boolean rests = status.has("off_cause") || status.text("mode").equals("manual");
      return rests ? "not measured while the sensor rests" : "no reading";
    }
    String accepted = lux(status, "ambient_lux");
    boolean same = !status.has("lux") || lux(status, "lux").equals(accepted);
    return same ? accepted : accepted + " (the sensor now reads " + lux(status, "lux") + ")";
  }

  private static String mode(Message status) {
    double adjustment = status.number("adjustment");
    return status.text("mode")
        + (adjustment == 0 ? "" : ", adjusted by " + Numbers.upTo(adjustment, 2))
        + (status.text("saver").equals("off") ? "" : ", saver " + status.text("saver"))
        + (status.flag("dry_run") ? ", dry run: nothing is written" : "");
  }

  private static String level(Message status) {
    if (!status.has("raw")) {
      return "";
    }
    return ", level "
        + Numbers.fixed(status.number("raw"), 0)
        + " of "
        + Numbers.fixed(status.number("max_raw"), 0)
        + ", about "
        + Numbers.brief(status.number("nits"))
        + " nits";
  }

  private static String device(Message status, String kind, String detail) {
    String name = status.has(kind) ? status.text(kind) + detail : "none";
    String problem =
        status.has(kind + "_problem") ? " (" + status.text(kind + "_problem") + ")" : "";
    return Printable.of(name + problem);
  }
}
