package nitsd.control;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import nitsd.learn.Lesson;
import nitsd.learn.Lesson.Cause;
import nitsd.learn.Profile;
import nitsd.text.BadInput;
import nitsd.text.EnumNames;

/** A profile as the daemon stores it, as the socket carries it, and as it is exported. */
public final class ProfileJson {
  /** The newest format that is read, and the one that is written. */
  public static final int VERSION = 1;

  /** The end of the year 9999. */
  private static final long MAX_TIME_MS = 253_402_300_799_999L;

  private ProfileJson() {}

  /** The profile's fields, without the version. */
  public static Message write(Profile profile) {
    List<Message> lessons = new ArrayList<>();
    for (Lesson lesson : profile.lessons()) {
      lessons.add(write(lesson));
    }
    return new Message().put("adjustment", profile.adjustment()).putParts("lessons", lessons);
  }

  private static Message write(Lesson lesson) {
    Message part =
        new Message()
            .put("cause", EnumNames.of(lesson.cause()))
            .put("lux", OptionalDouble.of(lesson.lux()), 4)
            .put("brightness", OptionalDouble.of(lesson.after()), 7)
            .put("adjustment", OptionalDouble.of(lesson.adjustment()), 7);
    if (!lesson.isCorrection()) {
      return part.put("times", lesson.times());
    }
    return part.put("before", OptionalDouble.of(lesson.before()), 7)
        .put("time_ms", Math.max(0, Math.min(MAX_TIME_MS, lesson.wallMs())))
        .put("same_sitting", lesson.sameSitting());
  }

  /**
   * Reads a profile in which every lesson must be sound.
   *
   * @throws BadInput naming the lesson and the field
   */
  public static Profile read(Message json) {
    return read(
        json,
        fault -> {
          throw new BadInput(fault);
        });
  }

  /**
   * Reads a profile, leaving out each unsound lesson and telling why.
   *
   * @throws BadInput if it is no profile at all
   */
  public static Profile read(Message json, Consumer<String> unsound) {
    List<Message> parts = json.parts("lessons");
    if (parts.size() > Profile.MAX_LESSONS) {
      throw new BadInput(
          "it has " + parts.size() + " lessons, and the limit is " + Profile.MAX_LESSONS);
    }
    List<Lesson> lessons = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      try {
        lessons.add(lesson(parts.get(i)));
      } catch (BadInput e) {
        unsound.accept("lesson " + (i + 1) + ": " + e.getMessage());
      }
    }
    return new Profile(lessons, adjustment(json));
  }

  private static Lesson lesson(Message part) {
    Cause cause = EnumNames.find(part.text("cause"), Cause.values()).orElse(null);
    if (cause == null) {
      throw new BadInput("\"cause\" must be " + EnumNames.oneOf(Cause.values()));
    }
    double lux = part.number("lux", 0, Lesson.MAX_LUX);
    double after = part.number("brightness", 0, 1);
    if (after == 0) {
      throw new BadInput("\"brightness\" must be above 0, which is a black screen");
    }
    if (cause == Cause.CONTENT) {
      int times = (int) part.number("times", 1, Profile.MAX_TIMES);
      return Lesson.content(lux, after, adjustment(part), times);
    }
    return new Lesson(
        (long) part.number("time_ms", 0, MAX_TIME_MS),
        lux,
        part.number("before", 0, 1),
        after,
        adjustment(part),
        cause,
        part.flag("same_sitting"));
  }

  private static double adjustment(Message json) {
    return json.number("adjustment", -1, 1);
  }
}
