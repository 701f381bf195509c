package nitsd.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import nitsd.curve.UserCurve;
import nitsd.learn.Conditions;
import nitsd.learn.Conditions.Supply;
import nitsd.learn.Lesson;
import nitsd.learn.Lesson.Cause;
import nitsd.learn.LuxSource;
import nitsd.learn.Profile;
import nitsd.text.BadInput;
import nitsd.text.EnumNames;

/** A profile as the daemon stores it, as the socket carries it, and as it is exported. */
public final class ProfileJson {
  /**
   * The newest format that is read, and the one that is written. Version 2 added each lesson's
   * conditions, the inferred adjustment and the user's own curve, which are all optional.
   */
  public static final int VERSION = 2;

  /** The end of the year 9999. */
  private static final long MAX_TIME_MS = 253_402_300_799_999L;

  /** How the format spells {@link Cause#STAY}. */
  private static final String STAY = "content";

  private static final String INFERRED = "inferred_adjustment";

  private static final Cause[] CORRECTIONS = {Cause.KEY, Cause.COMMAND, Cause.SLIDER, Cause.CURVE};
  private static final Supply[] SUPPLIES = {Supply.MAINS, Supply.BATTERY};

  private ProfileJson() {}

  /** The profile's fields, without the version. */
  public static Message write(Profile profile) {
    List<Message> lessons = new ArrayList<>();
    for (Lesson lesson : profile.lessons()) {
      lessons.add(write(lesson));
    }
    Message json = new Message().put("adjustment", profile.adjustment());
    profile.inferredAdjustment().ifPresent(value -> json.put(INFERRED, value));
    profile.curve().ifPresent(curve -> json.put("curve", UserCurveJson.write(curve)));
    return json.putParts("lessons", lessons);
  }

  private static Message write(Lesson lesson) {
    Message part =
        new Message()
            .put("cause", lesson.isCorrection() ? EnumNames.of(lesson.cause()) : STAY)
            .put("lux", OptionalDouble.of(lesson.lux()), 4)
            .put("brightness", OptionalDouble.of(lesson.after()), 7)
            .put("adjustment", OptionalDouble.of(lesson.adjustment()), 7);
    write(lesson.conditions(), part);
    if (!lesson.isCorrection()) {
      return part.put("times", lesson.times());
    }
    return part.put("before", OptionalDouble.of(lesson.before()), 7)
        .put("time_ms", Math.max(0, Math.min(MAX_TIME_MS, lesson.wallMs())))
        .put("same_sitting", lesson.sameSitting());
  }

  private static void write(Conditions conditions, Message part) {
    if (conditions.source() != LuxSource.SENSOR) {
      part.put("source", EnumNames.of(conditions.source()));
    }
    if (conditions.minuteOfDay().isPresent()) {
      part.put("minute_of_day", conditions.minuteOfDay().getAsInt());
    }
    if (conditions.supply() != Supply.UNKNOWN) {
      part.put("power", EnumNames.of(conditions.supply()));
    }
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
    OptionalDouble inferred =
        json.has(INFERRED)
            ? OptionalDouble.of(json.number(INFERRED, -1, 1))
            : OptionalDouble.empty();
    return new Profile(lessons, adjustment(json), inferred, curve(json, unsound));
  }

  private static Optional<UserCurve> curve(Message json, Consumer<String> unsound) {
    try {
      return json.has("curve")
          ? Optional.of(UserCurveJson.read(json.part("curve")))
          : Optional.empty();
    } catch (BadInput e) {
      unsound.accept(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private static Lesson lesson(Message part) {
    String name = part.text("cause");
    Cause cause =
        name.equalsIgnoreCase(STAY) ? Cause.STAY : EnumNames.find(name, CORRECTIONS).orElse(null);
    if (cause == null) {
      throw new BadInput("\"cause\" must be key, command, slider, curve or " + STAY);
    }
    double lux = part.number("lux", 0, Lesson.MAX_LUX);
    double after = part.number("brightness", 0, 1);
    if (after == 0) {
      throw new BadInput("\"brightness\" must be above 0, which is a black screen");
    }
    if (cause == Cause.STAY) {
      int times = (int) part.number("times", 1, Profile.MAX_TIMES);
      return Lesson.stay(lux, conditions(part), after, adjustment(part), times);
    }
    return new Lesson(
        (long) part.number("time_ms", 0, MAX_TIME_MS),
        lux,
        conditions(part),
        part.number("before", 0, 1),
        after,
        adjustment(part),
        cause,
        part.flag("same_sitting"));
  }

  private static Conditions conditions(Message part) {
    return new Conditions(
        word(part, "source", LuxSource.values(), LuxSource.SENSOR),
        part.has("minute_of_day")
            ? OptionalInt.of((int) part.number("minute_of_day", 0, Conditions.MINUTES_PER_DAY - 1))
            : OptionalInt.empty(),
        word(part, "power", SUPPLIES, Supply.UNKNOWN));
  }

  private static <E extends Enum<E>> E word(Message part, String name, E[] choices, E whenAbsent) {
    E found = part.has(name) ? EnumNames.find(part.text(name), choices).orElse(null) : whenAbsent;
    if (found == null) {
      throw new BadInput("\"" + name + "\" must be " + EnumNames.oneOf(choices));
    }
    return found;
  }

  private static double adjustment(Message json) {
    return json.number("adjustment", -1, 1);
  }
}
