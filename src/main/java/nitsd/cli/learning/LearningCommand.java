package nitsd.cli.learning;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import nitsd.cli.DisplaySubcommand;
import nitsd.config.TimeZoneLocation;
import nitsd.control.Message;
import nitsd.control.ProfileJson;
import nitsd.curve.Slider;
import nitsd.learn.Conditions.Supply;
import nitsd.learn.Lesson;
import nitsd.learn.LuxSource;
import nitsd.learn.Profile;
import nitsd.text.EnumNames;
import nitsd.text.Numbers;
import nitsd.text.Printable;
import nitsd.text.Wrap;

/** How the subcommands of this package ask for lessons, and show them. */
abstract class LearningCommand extends DisplaySubcommand {
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  final Profile fetchProfile() throws IOException {
    Message reply = ask(Message.request("profile"));
    warnIfUnsaved(reply);
    return ProfileJson.read(reply.part("profile"));
  }

  /** Tells the user if the daemon's disk is refusing their profile, and returns whether it is. */
  final boolean warnIfUnsaved(Message reply) {
    if (reply.has("storage_problem")) {
      terminal().err().println("nitsd: " + Printable.of(reply.text("storage_problem")));
    }
    return reply.has("storage_problem");
  }

  final void say(String sentences) {
    Wrap.lines(sentences, terminal().columns()).forEach(out()::println);
  }

  final ZoneId zone() {
    return new TimeZoneLocation(root()).zone();
  }

  static String time(Lesson lesson, ZoneId zone) {
    return MINUTE.format(Instant.ofEpochMilli(lesson.wallMs()).atZone(zone));
  }

  static String percent(double brightness) {
    return Numbers.fixed(Slider.percent(brightness), 0) + " %";
  }

  static String count(long lessons) {
    return lessons + (lessons == 1 ? " lesson" : " lessons");
  }

  static Message json(List<Lesson> lessons) {
    return new Message().putParts("lessons", lessons.stream().map(LearningCommand::json).toList());
  }

  private static Message json(Lesson lesson) {
    Instant time = Instant.ofEpochMilli(lesson.wallMs());
    return new Message()
        .put("time", time.truncatedTo(ChronoUnit.SECONDS).toString())
        .put("time_ms", lesson.wallMs())
        .put("lux", hasLux(lesson) ? OptionalDouble.of(lesson.lux()) : OptionalDouble.empty(), 4)
        .put("before", OptionalDouble.of(lesson.before()), 6)
        .put("after", OptionalDouble.of(lesson.after()), 6)
        .put("before_percent", OptionalDouble.of(Slider.percent(lesson.before())), 2)
        .put("after_percent", OptionalDouble.of(Slider.percent(lesson.after())), 2)
        .put("cause", EnumNames.of(lesson.cause()))
        .put("source", EnumNames.of(lesson.conditions().source()))
        .put("power", power(lesson).orElse(null));
  }

  static boolean hasLux(Lesson lesson) {
    return lesson.conditions().source() != LuxSource.NONE;
  }

  static Optional<String> power(Lesson lesson) {
    Supply supply = lesson.conditions().supply();
    return supply == Supply.UNKNOWN ? Optional.empty() : Optional.of(EnumNames.of(supply));
  }
}
