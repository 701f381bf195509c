package nitsd.cli.learning;

import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import nitsd.control.Message;
import nitsd.control.ProfileJson;
import nitsd.learn.Conditions.Supply;
import nitsd.learn.Lesson;
import nitsd.text.EnumNames;
import nitsd.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code nitsd history}. */
@Command(
    name = "history",
    description = {
      "List your corrections, oldest first, below any habits that they show.",
      "A burst of key presses is one lesson. The cause is key, command (such as nitsd set),"
          + " slider (another program's level that has stood) or curve (nitsd curve set)."
    },
    footer = {
      "  nitsd history | tail -n 5   The last five",
      "  nitsd history --json        For scripts"
    })
public final class HistoryCommand extends LearningCommand {
  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  protected int run() throws IOException {
    Message reply = ask(Message.request("profile"));
    warnIfUnsaved(reply);
    List<Lesson> lessons = ProfileJson.read(reply.part("profile")).corrections();
    if (json) {
      out().println(json(lessons).put("habits", reply.has("habits") ? reply.part("habits") : null));
    } else if (lessons.isEmpty()) {
      say("No lessons yet. Press a brightness key when the screen is not as you like it.");
    } else {
      List<String> habits = HabitsText.of(reply);
      if (!habits.isEmpty()) {
        habits.forEach(this::say);
        out().println();
      }
      ZoneId zone = zone();
      row("TIME", "LUX", "FROM", "TO", "CAUSE");
      for (Lesson lesson : lessons) {
        boolean onBattery = lesson.conditions().supply() == Supply.BATTERY;
        row(
            time(lesson, zone),
            hasLux(lesson) ? Numbers.brief(lesson.lux()) : "-",
            percent(lesson.before()),
            percent(lesson.after()),
            EnumNames.of(lesson.cause()) + (onBattery ? ", on battery" : ""));
      }
    }
    return 0;
  }

  private void row(String time, String lux, String before, String after, String cause) {
    out().printf(Locale.ROOT, "%-16s %5s %5s %5s %s%n", time, lux, before, after, cause);
  }
}
