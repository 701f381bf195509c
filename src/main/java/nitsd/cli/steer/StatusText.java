package nitsd.cli.steer;

import nitsd.control.Message;
import nitsd.control.StatusSummary;
import nitsd.text.Numbers;
import nitsd.text.Printable;

/** The daemon's status in words. */
public final class StatusText {
  private StatusText() {}

  /** A line each for the brightness, the light, the mode and the devices. */
  public static String full(Message status) {
    String text =
        "Brightness  "
            + StatusSummary.of(status)
            + "\nLight       "
            + light(status)
            + "\nMode        "
            + mode(status)
            + "\nSensor      "
            + device(status, "sensor", "")
            + (usesCamera(status) ? "\nCamera      " + cameraUse(status) : "")
            + "\nBacklight   "
            + device(status, "backlight", level(status));
    boolean trouble = status.has("sensor_problem") || status.has("backlight_problem");
    return text + (trouble ? "\nFor causes and remedies, run: nitsd doctor" : "");
  }

  static boolean usesCamera(Message status) {
    return status.has("sensor_feed") && status.text("sensor_feed").equals("camera");
  }

  static String cameraUse(Message status) {
    if (!status.has("camera_last_used_ms")) {
      return "not used yet";
    }
    double agoMs = System.currentTimeMillis() - status.number("camera_last_used_ms");
    return "last used " + StatusSummary.duration(Math.rint(Math.max(0, agoMs) / 1000)) + " ago";
  }

  static String lux(Message message, String field) {
    return Numbers.brief(message.number(field)) + " lux";
  }

  private static String light(Message status) {
    if (!status.has("ambient_lux")) {
      if (status.flag("sensor_covered", false)) {
        return "not measured while the lid is shut";
      }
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
        + (status.has("nits") ? ", about " + Numbers.brief(status.number("nits")) + " nits" : "");
  }

  private static String device(Message status, String kind, String detail) {
    String name = status.has(kind) ? status.text(kind) + detail : "none";
    String problem =
        status.has(kind + "_problem") ? " (" + status.text(kind + "_problem") + ")" : "";
    return Printable.of(name + problem);
  }
}
