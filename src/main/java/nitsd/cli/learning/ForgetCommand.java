package nitsd.cli.learning;

import java.io.IOException;
import java.util.List;
import nitsd.control.Message;
import nitsd.control.ProfileJson;
import nitsd.learn.Lesson;
import nitsd.learn.Profile;
import nitsd.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code nitsd forget}. */
@Command(
    name = "forget",
    description = "Take back your last lesson, or all of them.",
    footer = {
      "  nitsd forget         As if the last one had never been",
      "  nitsd forget --all   Back to the configured curve"
    })
public final class ForgetCommand extends LearningCommand {
  @Option(names = "--all", description = "Forget all that you have taught for this panel.")
  private boolean all;

  @Option(names = "--json", description = "Print the forgotten lessons, as history does.")
  private boolean json;

  @Override
  protected int run() throws IOException {
    Message reply = ask(Message.request("forget").put("all", all));
    Profile forgotten = ProfileJson.read(reply.part("forgotten"));
    if (json) {
      out().println(json(forgotten.lessons()));
    } else if (all && forgotten.adjustment() != 0) {
      say(
          describe(forgotten.lessons())
              + " Your adjustment of "
              + Numbers.upTo(forgotten.adjustment(), 2)
              + " stays; \"nitsd adjust 0\" clears it.");
    } else {
      say(describe(forgotten.lessons()));
    }
    return warnIfUnsaved(reply) ? 1 : 0;
  }

  private String describe(List<Lesson> lessons) {
    if (lessons.isEmpty()) {
      return "There is no lesson to forget.";
    }
    if (all) {
      return "Forgot " + count(lessons.size()) + ".";
    }
    Lesson lesson = lessons.get(0);
    return "Forgot the lesson of "
        + time(lesson, zone())
        + ": from "
        + percent(lesson.before())
        + " to "
        + percent(lesson.after())
        + (hasLux(lesson) ? " at " + Numbers.brief(lesson.lux()) + " lux." : ".");
  }
}
