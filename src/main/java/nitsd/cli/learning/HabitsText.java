package nitsd.cli.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import nitsd.control.Message;

/** What has been learned of the hour and the power source, in sentences. */
public final class HabitsText {
  private HabitsText() {}

  /** From a reply's field {@code habits}. None if it has no such field, or no habit to speak of. */
  public static List<String> of(Message reply) {
    List<String> sentences = new ArrayList<>();
    if (!reply.has("habits")) {
      return sentences;
    }
    Message habits = reply.part("habits");
    List<Message> hours = habits.parts("by_hour");
    for (int side : new int[] {-1, 1}) {
      addHours(hours, side, sentences);
    }
    double battery = habits.number("on_battery_percent");
    if (Math.abs(battery) >= 0.5) {
      sentences.add("On battery you like it " + change(battery) + ".");
    }
    List<String> routine = new ArrayList<>();
    for (Message hour : habits.parts("without_sensor")) {
      routine.add(Math.round(hour.number("percent")) + " % at " + time(hour));
    }
    if (!routine.isEmpty()) {
      sentences.add(
          "With no light sensor, the screen wakes at " + String.join(", ", routine) + ".");
    }
    return sentences;
  }

  /** One sentence for each run of hours on this side that have half the greatest effect or more. */
  private static void addHours(List<Message> hours, int side, List<String> sentences) {
    double least = 0.5;
    for (Message hour : hours) {
      least = Math.max(least, Math.abs(hour.number("percent")) / 2);
    }
    List<Message> run = new ArrayList<>();
    // From noon, which has no effect, round to noon, so that no run is cut at midnight.
    for (int i = 1; i <= hours.size(); i++) {
      Message hour = hours.get((hours.size() / 2 + i) % hours.size());
      if (side * hour.number("percent") >= least) {
        run.add(hour);
      } else if (!run.isEmpty()) {
        String first = time(run.get(0));
        String when =
            run.size() == 1
                ? "Around " + first
                : "From " + first + " to " + time(run.get(run.size() - 1));
        double mean = run.stream().mapToDouble(each -> each.number("percent")).sum() / run.size();
        sentences.add(when + " you like it " + change(mean) + " than at noon.");
        run.clear();
      }
    }
  }

  private static String time(Message hour) {
    return String.format(Locale.ROOT, "%02d:00", Math.round(hour.number("hour")));
  }

  private static String change(double percent) {
    return Math.round(Math.abs(percent)) + (percent < 0 ? " % darker" : " % brighter");
  }
}
