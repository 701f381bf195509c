package nitsd.cli.steer;

import static nitsd.cli.steer.StatusText.lux;
import static nitsd.control.StatusSummary.duration;
import static nitsd.control.StatusSummary.percent;

import java.util.ArrayList;
import java.util.List;
import nitsd.cli.learning.HabitsText;
import nitsd.control.Message;
import nitsd.control.StatusSummary;
import nitsd.text.Numbers;
import nitsd.text.Printable;

/**
 * The answer to {@code why} in plain sentences: the brightness and its cause in two lines, and then
 * each step.
 */
public final class WhyText {
  private final Message why;
  private final List<String> sentences = new ArrayList<>();

  private WhyText(Message why) {
    this.why = why;
  }

  public static List<String> of(Message why) {
    if (!why.has("percent")) {
      return List.of("nitsd has no backlight to set. To find out why, run: nitsd doctor");
    }
    if (why.has("off_cause")) {
      return List.of(
          "The screen is off, because " + StatusSummary.offCause(why) + ".",
          "The light sensor rests, and nothing is learned.");
    }
    return new WhyText(why).explain();
  }

  private List<String> explain() {
    sentences.add(opening());
    sentences.add(cause());
    sentences.add("");
    if (why.text("reason").equals("external")) {
      sentences.add(external());
    }
    if (why.has("automatic")) {
      if (!why.text("reason").equals("automatic")) {
        String otherwise = percent(why.part("automatic"), "percent");
        sentences.add("Without that, the light would give " + otherwise + ", as follows.");
      }
      curve(why.part("automatic"));
    }
    String last = percent(why, "source_percent");
    for (Message step : why.parts("steps")) {
      last = percent(step, "percent");
      sentences.add(modifier(step.text("modifier")) + " makes that " + last + ".");
    }
    if (!last.equals(percent(why, "percent"))) {
      sentences.add("The backlight's floor or ceiling makes that " + percent(why, "percent") + ".");
    }
    sentences.addAll(HabitsText.of(why));
    if (why.has("automatic") && why.text("reason").equals("automatic")) {
      sentences.add("To move the screen, the light must stay");
      why.part("automatic").parts("triggers").forEach(this::trigger);
      sentences.add("These limits are stricter for a minute after the light has gone up and down.");
    }
    if (StatusText.usesCamera(why)) {
      sentences.add("The camera measures the light, and was " + StatusText.cameraUse(why) + ".");
    }
    for (String field : List.of("sensor_problem", "backlight_problem")) {
      if (why.has(field)) {
        sentences.add("Something is wrong: " + Printable.of(why.text(field)));
      }
    }
    if (why.flag("dry_run")) {
      sentences.add("This is a dry run, so none of it reaches the screen.");
    }
    return sentences.size() == 3 ? sentences.subList(0, 2) : sentences;
  }

  private void curve(Message how) {
    String reading = why.has("lux") ? "The sensor reads " + lux(why, "lux") + ", and the" : "The";
    sentences.add(reading + " last steady light was " + lux(why, "ambient_lux") + ".");
    String level = percent(how, "curve_percent");
    String curve = why.flag("own_curve", false) ? "Your own curve" : "The configured curve";
    sentences.add(curve + " gives " + level + " for that.");
    if (!how.has("lessons")) {
      change("What the user at the seat has taught makes", level, percent(how, "percent"));
      return;
    }
    long lessons = (long) how.number("lessons");
    String taught = lessons == 1 ? "Your 1 lesson" : "Your " + lessons + " lessons";
    String learned = percent(how, "learned_percent");
    String byLight = how.has("by_light_percent") ? percent(how, "by_light_percent") : learned;
    if (!byLight.equals(level)) {
      change(taught + (lessons == 1 ? " makes" : " make"), level, byLight);
    } else if (lessons > 0 || !how.flag("user_point")) {
      sentences.add(lessons == 0 ? "Nothing has been learned yet." : taught + " left that alone.");
    }
    change("The hour and the power source make", byLight, learned);
    String adjusted = percent(how, "adjusted_percent");
    String adjustment = Numbers.upTo(why.number("adjustment"), 2);
    change("The adjustment of " + adjustment + " makes", learned, adjusted);
    change(
        how.flag("user_point")
            ? "Your last correction counts in full while it is fresh, which makes"
            : "Ignoring a change too small to matter makes",
        adjusted,
        percent(how, "percent"));
  }

  private void change(String cause, String from, String to) {
    if (!from.equals(to)) {
      sentences.add(cause + " that " + to + ".");
    }
  }

  /** Why the screen is as it is, in one line. */
  private String cause() {
    String source = percent(why, "source_percent");
    return switch (why.text("reason")) {
      case "external" -> "Another program set " + source + ", and nitsd leaves that alone.";
      case "doze" -> "Dozing sets " + source + ", until you press a key or run: nitsd doze off";
      case "boost" -> "A boost sets " + source + " for 5 s.";
      case "override" -> "An application holds " + source + " while it runs.";
      case "temporary" -> "A slider is previewing " + source + ".";
      case "paused" ->
          "A pause keeps "
              + source
              + " for "
              + duration(why.number("pause_left_s"))
              + " more. To end it: nitsd resume";
      case "manual" ->
          why.text("mode").equals("manual")
              ? "Manual mode keeps " + source + ". To follow the light: nitsd mode auto"
              : (why.flag("sensor_covered", false)
                      ? "The lid is shut over the light sensor"
                      : "There is no light reading")
                  + ", so it stays at "
                  + source
                  + ". The keys still work.";
      default -> automaticCause() + changedBy() + "." + awaitedChange();
    };
  }

  private String opening() {
    String target = percent(why, "percent");
    if (!why.has("shown_percent") || percent(why, "shown_percent").equals(target)) {
      return "The screen is at " + target + ".";
    }
    return "The monitor is at "
        + percent(why, "shown_percent")
        + ". It is written sparingly, so the change to "
        + target
        + " is put off.";
  }

  private String automaticCause() {
    if (!why.has("automatic")) {
      return "There is no light sensor, so it follows what you usually choose at this hour";
    }
    Message how = why.part("automatic");
    String light = lux(why, "ambient_lux");
    boolean taught =
        how.flag("user_point", false) || (how.has("lessons") && how.number("lessons") > 0);
    return "That is what " + (taught ? "your lessons give" : "the curve gives") + " for " + light;
  }

  /** A sentence on new light that has not lasted long enough yet, if there is any. */
  private String awaitedChange() {
    if (!why.has("automatic") || !why.has("lux")) {
      return "";
    }
    double lux = why.number("lux");
    for (Message trigger : why.part("automatic").parts("triggers")) {
      boolean above = lux > trigger.number("above_lux");
      boolean below = trigger.has("below_lux") && lux < trigger.number("below_lux");
      if ((above || below) && !trigger.flag("gradual")) {
        String wait = span(trigger, above ? "above_ms" : "below_ms");
        return " The screen will follow " + lux(why, "lux") + " once that has lasted " + wait + ".";
      }
    }
    return "";
  }

  private String changedBy() {
    List<String> names = new ArrayList<>();
    for (Message step : why.parts("steps")) {
      names.add(
          switch (step.text("modifier")) {
            case "app" -> "an application's correction";
            case "dim" -> "dimming";
            case "saver" -> "the power saver";
            case "nudge" -> "your own change";
            default -> Printable.of(step.text("modifier"));
          });
    }
    return names.isEmpty() ? "" : ", after " + String.join(" and ", names);
  }

  private String external() {
    if (why.flag("awaits_user", false)) {
      return "Nobody seemed to be there, so nitsd takes it for an idle dimmer and will not learn it."
          + " To teach a brightness from a terminal, use: nitsd set PERCENT";
    }
    String lesson =
        why.has("learned_in_s")
            ? "It becomes a lesson if it stands for "
                + duration(why.number("learned_in_s"))
                + " more"
            : "It will not be learned";
    return lesson + ". A brightness key takes over from it.";
  }

  private String modifier(String name) {
    return switch (name) {
      case "twilight" -> "Twilight";
      case "app" ->
          "The correction for "
              + (why.has("app") ? Printable.quoted(why.text("app")) : "the application");
      case "dim" -> "Dimming, which a brightness key ends,";
      case "saver" -> "The power saver";
      case "nudge" -> "Your own change, which lasts as long as that does,";
      default -> Printable.of(name);
    };
  }

  private void trigger(Message trigger) {
    if (trigger.flag("gradual")) {
      String or = trigger.has("below_lux") ? " or below " + lux(trigger, "below_lux") : "";
      sentences.add(
          "- above " + lux(trigger, "above_lux") + or + " for a while, to move it slowly");
      return;
    }
    String above = "above " + lux(trigger, "above_lux") + " for " + span(trigger, "above_ms");
    String below =
        trigger.has("below_lux")
            ? ", or below " + lux(trigger, "below_lux") + " for " + span(trigger, "below_ms")
            : "";
    sentences.add("- " + above + below);
  }

  private static String span(Message trigger, String field) {
    return duration(trigger.number(field) / 1000);
  }
}
