package nitsd.daemon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import nitsd.control.HabitsJson;
import nitsd.control.Message;
import nitsd.control.ProfileJson;
import nitsd.control.UserCurveJson;
import nitsd.curve.Slider;
import nitsd.curve.UserCurve;
import nitsd.learn.LearnedSummary;
import nitsd.learn.Lesson;
import nitsd.learn.Profile;
import nitsd.policy.AutoBrightnessExplanation;
import nitsd.policy.CurvePoint;
import nitsd.policy.Event;
import nitsd.policy.Policy;
import nitsd.policy.PolicySettings;
import nitsd.policy.PolicyStatus;
import nitsd.text.BadInput;

/**
 * The requests that show and change what was learned. None names a user: each concerns the asker's
 * own profile, and root acts for the user at the seat.
 */
final class ProfileRequests {
  private static final int POINTS_PER_DECADE = 12;
  private static final int DECADES = 5;
  private static final double MAX_TAUGHT_LUX = 1e6;

  private final UserFiles files;

  ProfileRequests(UserFiles files) {
    this.files = files;
  }

  /** The asker's profile for the display, whether or not they are at the seat. */
  StoredFile<Scaled<Profile>> file(Request request) {
    DisplayFiles seated = request.display().files();
    if (request.user() == seated.uid()) {
      return seated.profile();
    }
    StoredFile<Scaled<Profile>> theirs = files.profile(request.user(), seated.panelKey());
    files.release(theirs);
    return theirs;
  }

  private static Profile profileIn(StoredFile<Scaled<Profile>> file, Request request) {
    DisplayController display = request.display();
    return display
        .files()
        .inScale(file.value(), display.policyStatus().settings().automatic().curve());
  }

  Message profile(Request request) {
    StoredFile<Scaled<Profile>> file = file(request);
    return new Message()
        .put("profile", ProfileJson.write(profileIn(file, request)))
        .put("habits", request.mayControl() ? HabitsJson.write(request.display().learned()) : null)
        .put("storage_problem", file.fault().orElse(null));
  }

  Message curve(Request request) {
    DisplayController display = request.display();
    if (request.mayControl()) {
      OptionalDouble brightness =
          display.explain().stream().mapToDouble(AutoBrightnessExplanation::brightness).findAny();
      return curve(display.policyStatus(), display.learned(), display::curveAt, brightness);
    }
    Policy theirs = new Policy(0, display.policyStatus().settings());
    theirs.handle(0, new Event.Import(profileIn(file(request), request)));
    return curve(theirs.status(), theirs.learned(), theirs::curveAt, OptionalDouble.empty());
  }

  private static Message curve(
      PolicyStatus status,
      LearnedSummary learned,
      DoubleFunction<CurvePoint> curve,
      OptionalDouble brightness) {
    TreeSet<Double> luxes = new TreeSet<>(List.of(0.0));
    for (int i = -POINTS_PER_DECADE; i <= DECADES * POINTS_PER_DECADE; i++) {
      luxes.add(Math.rint(1000 * Math.pow(10, i / (double) POINTS_PER_DECADE)) / 1000);
    }
    status.ambientLux().ifPresent(luxes::add);
    List<Message> lessons = new ArrayList<>();
    for (Lesson lesson : learned.corrections()) {
      luxes.add(lesson.lux());
      lessons.add(new Message().put("lux", lesson.lux()).put("brightness", lesson.after()));
    }
    List<Message> points = new ArrayList<>();
    for (double lux : luxes) {
      CurvePoint point = curve.apply(lux);
      points.add(
          new Message()
              .put("lux", lux)
              .put("configured", point.configured())
              .put("learned", point.learned()));
    }
    return new Message()
        .putParts("points", points)
        .putParts("lessons", lessons)
        .put("habits", HabitsJson.write(learned))
        .put("ambient_lux", status.ambientLux(), 4)
        .put("brightness", brightness, 6)
        .put("adjustment", status.adjustment())
        .put("own_curve", status.profile().curve().isPresent());
  }

  Message teach(Request request) {
    double lux = request.fields().number("lux", 0, MAX_TAUGHT_LUX);
    double brightness = Slider.fromPercent(request.fields().number("percent", 0, 100));
    request.display().dispatch(new Event.Teach(lux, brightness));
    double percent = Slider.percent(request.display().curveAt(lux).learned());
    return new Message().put("lux", lux).put("percent", OptionalDouble.of(percent), 2);
  }

  Message forget(Request request) {
    Profile before = request.display().policyStatus().profile();
    boolean all = request.fields().flag("all", false);
    List<Lesson> forgotten = all ? before.corrections() : before.lastCorrection().stream().toList();
    request.display().dispatch(new Event.Forget(all));
    return new Message()
        .put("forgotten", ProfileJson.write(new Profile(forgotten, before.adjustment())));
  }

  /** Gives the user a curve of their own, or with none takes it away. */
  Message setOwnCurve(Request request) {
    PolicyStatus status = request.display().policyStatus();
    Optional<UserCurve> curve =
        request.fields().flag("reset", false)
            ? Optional.empty()
            : Optional.of(UserCurveJson.read(request.fields()));
    curve.ifPresent(own -> requireReadable(own, status.settings()));
    boolean changed = !curve.equals(status.profile().curve());
    if (changed) {
      request.display().dispatch(new Event.Import(status.profile().withCurve(curve)));
    }
    return new Message()
        .put("own_curve", curve.isPresent())
        .put("changed", changed)
        .put(
            "lessons",
            status.settings().automatic().learning().lasting()
                ? status.profile().corrections().size()
                : 0);
  }

  private static void requireReadable(UserCurve own, PolicySettings settings) {
    Optional<String> shortfall =
        settings.minimumCurve().shortfallOf(own.inPlaceOf(settings.automatic().curve()));
    if (shortfall.isPresent()) {
      throw new BadInput("the curve " + shortfall.get() + "; raise it there. Nothing was changed");
    }
  }

  Message replace(Request request) {
    Profile imported = ProfileJson.read(request.fields().part("profile"));
    PolicyStatus status = request.display().policyStatus();
    int replaced = status.profile().corrections().size();
    imported.curve().ifPresent(curve -> requireReadable(curve, status.settings()));
    Optional<UserCurve> curve = imported.curve().or(status.profile()::curve);
    request.display().dispatch(new Event.Import(imported.withCurve(curve)));
    return new Message().put("lessons", imported.corrections().size()).put("replaced", replaced);
  }
}
