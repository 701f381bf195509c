package nitsd.control;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import nitsd.night.ColorSettings;
import nitsd.night.ColorTarget;
import nitsd.night.NightSettings;
import nitsd.night.NightTint;
import nitsd.night.Schedule;
import nitsd.text.BadInput;

/**
 * What one user has chosen for their desktop. Requests, replies and the stored file all spell it
 * with the same fields. Each reader takes the fields that are present and keeps the rest.
 *
 * @param dimAfterSeconds the idle time before the companion dims the screen, or 0 for never
 * @param tray whether to show the tray icon, or on GNOME the entry in Quick Settings
 */
public record DesktopPreferences(
    NightSettings night, ColorSettings color, int dimAfterSeconds, boolean tray) {
  private static final int MAX_DIM_AFTER_SECONDS = 7 * 86_400;
  public static final DesktopPreferences DEFAULT =
      new DesktopPreferences(NightSettings.DEFAULT, ColorSettings.PLAIN, 0, true);

  /** Every field but the manual switch. */
  public Message toMessage() {
    Schedule schedule = night.schedule();
    return new Message()
        .put("temperature", night.kelvin())
        .put("schedule", word(schedule.kind()))
        .put("from", time(schedule.fromMinute()))
        .put("to", time(schedule.toMinute()))
        .put("white", color.whiteKelvin().orElse(0))
        .put("saturation", color.saturation())
        .put("grayscale", color.grayscale())
        .put("extra_dim", color.extraDim())
        .put("invert", color.invert())
        .put("dim_after_seconds", dimAfterSeconds)
        .put("tray", tray);
  }

  /** These preferences with the message's fields in their place. The manual switch is kept. */
  public DesktopPreferences with(Message fields) {
    int kelvin =
        whole(
            fields,
            "temperature",
            NightSettings.MIN_KELVIN,
            NightSettings.MAX_KELVIN,
            night.kelvin());
    int extraDim = whole(fields, "extra_dim", 0, ColorSettings.MAX_EXTRA_DIM, color.extraDim());
    if (extraDim != 0 && extraDim < ColorSettings.MIN_EXTRA_DIM) {
      throw new BadInput("\"extra_dim\" must be 0, or at least " + ColorSettings.MIN_EXTRA_DIM);
    }
    return new DesktopPreferences(
        new NightSettings(kelvin, schedule(fields, night.schedule()), night.manual()),
        new ColorSettings(
            white(fields, color.whiteKelvin()),
            whole(fields, "saturation", 0, 100, color.saturation()),
            fields.flag("grayscale", color.grayscale()),
            extraDim,
            fields.flag("invert", color.invert())),
        whole(fields, "dim_after_seconds", 0, MAX_DIM_AFTER_SECONDS, dimAfterSeconds),
        fields.flag("tray", tray));
  }

  public DesktopPreferences with(NightSettings newNight) {
    return new DesktopPreferences(newNight, color, dimAfterSeconds, tray);
  }

  /** What the daemon sends to a companion: these preferences, and how night light stands. */
  public Message toOrders(boolean nightOn, NightTint tint) {
    double[] coefficients = tint.coefficients().stream().mapToDouble(value -> value).toArray();
    return toMessage().put("on", nightOn).putNumbers("coefficients", coefficients);
  }

  /** Reads {@link #toOrders}. A daemon of the first release sends no coefficients. */
  public static ColorTarget target(Message orders) {
    DesktopPreferences wanted = DEFAULT.with(orders);
    NightTint tint =
        orders.has("coefficients")
            ? new NightTint(Arrays.stream(orders.numbers("coefficients")).boxed().toList())
            : NightTint.STOCK;
    return new ColorTarget(orders.flag("on"), wanted.night.kelvin(), tint, wanted.color);
  }

  private static OptionalInt white(Message fields, OptionalInt old) {
    if (!fields.has("white")) {
      return old;
    }
    return fields.number("white") == 0
        ? OptionalInt.empty()
        : OptionalInt.of(
            whole(
                fields,
                "white",
                ColorSettings.MIN_WHITE_KELVIN,
                ColorSettings.MAX_WHITE_KELVIN,
                0));
  }

  private static Schedule schedule(Message fields, Schedule old) {
    int from = fields.has("from") ? minute(fields, "from") : old.fromMinute();
    int to = fields.has("to") ? minute(fields, "to") : old.toMinute();
    String name = fields.has("schedule") ? fields.text("schedule") : word(old.kind());
    for (Schedule.Kind kind : Schedule.Kind.values()) {
      if (word(kind).equals(name)) {
        return new Schedule(kind, from, to);
      }
    }
    throw new BadInput("\"schedule\" must be \"none\", \"fixed\" or \"sunset\"");
  }

  private static String word(Schedule.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** Minutes after midnight as HH:MM. */
  public static String time(int minute) {
    String digits = Integer.toString(10_000 + minute / 60 * 100 + minute % 60);
    return digits.substring(1, 3) + ":" + digits.substring(3);
  }

  private static int minute(Message fields, String name) {
    String text = fields.text(name);
    if (text.length() == 5) {
      int hour = 10 * (text.charAt(0) - '0') + text.charAt(1) - '0';
      int minute = 60 * hour + 10 * (text.charAt(3) - '0') + text.charAt(4) - '0';
      if (minute >= 0 && minute < 24 * 60 && time(minute).equals(text)) {
        return minute;
      }
    }
    throw new BadInput("\"" + name + "\" must be a time from \"00:00\" to \"23:59\"");
  }

  private static int whole(Message fields, String name, int min, int max, int whenAbsent) {
    return fields.has(name) ? (int) Math.round(fields.number(name, min, max)) : whenAbsent;
  }
}
