package nitsd.daemon;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeSet;
import nitsd.control.Message;
import nitsd.control.ProfileJson;
import nitsd.curve.Slider;
import nitsd.daemon.ControlServer.Access;
import nitsd.learn.Lesson;
import nitsd.learn.Profile;
import nitsd.policy.AutoBrightness;

/**
 * The requests that show and change what was learned. None names a user: each concerns the asker's
 * own profile, and root acts for the user at the seat.
 */
final class ProfileRequests {
  private static final int POINTS_PER_DECADE = 12;
  private static final int DECADES = 5;
  private static final double MAX_TAUGHT_LUX = 1e6;

  private final Parts parts;
  private final DisplayController display;
  private final Profiles profiles;

  ProfileRequests(Parts parts, Profiles profiles) {
    this.parts = parts;
    this.display = parts.display();
    this.profiles = profiles;
  }

  void addRoutes() {
    ControlServer server = parts.server();
    server.route("profile", Access.ANYONE, (request, session) -> profile(session));
    server.route("curve", Access.ANYONE, (request, session) -> curve(session));
    server.route("teach", Access.SEAT, (request, session) -> teach(request));
    server.route("forget", Access.SEAT, (request, session) -> forget(request));
    server.route("import", Access.SEAT, (request, session) -> replace(request));
  }

  private AutoBrightness automatic() {
    return display.policy().automatic();
  }

  private ProfileFile fileOf(ClientConnection session) {
    return profiles.of(parts.seat().subjectOf(session.uid()));
  }

  private Message profile(ClientConnection session) {
    ProfileFile file = fileOf(session);
    return new Message()
        .put("profile", ProfileJson.write(file.profile()))
        .put("storage_problem", file.fault().orElse(null));
  }

  private Message curve(ClientConnection session) {
    AutoBrightness theirs = automatic();
    if (!parts.seat().mayControl(session.uid())) {
      theirs = new AutoBrightness(display.policy().settings().automatic());
      theirs.use(0, 0, fileOf(session).profile());
    }
    TreeSet<Double> luxes = new TreeSet<>(List.of(0.0));
    for (int i = -POINTS_PER_DECADE; i <= DECADES * POINTS_PER_DECADE; i++) {
      luxes.add(Math.rint(1000 * Math.pow(10, i / (double) POINTS_PER_DECADE)) / 1000);
    }
    theirs.ambientLux().ifPresent(luxes::add);
    List<Message> lessons = new ArrayList<>();
    for (Lesson lesson : theirs.profile().corrections()) {
      luxes.add(lesson.lux());
      lessons.add(new Message().put("lux", lesson.lux()).put("brightness", lesson.after()));
    }
    List<Message> points = new ArrayList<>();
    for (double lux : luxes) {
      Message point = new Message().put("lux", lux).put("configured", theirs.configuredAt(lux));
      points.add(point.put("learned", theirs.learnedAt(lux)));
    }
    return new Message()
        .putParts("points", points)
        .putParts("lessons", lessons)
        .put("ambient_lux", theirs.ambientLux(), 4)
        .put("brightness", theirs.brightness(), 6)
        .put("adjustment", theirs.adjustment());
  }

  private Message teach(Message request) {
    double lux = request.number("lux", 0, MAX_TAUGHT_LUX);
    double brightness = Slider.fromPercent(request.number("percent", 0, 100));
    automatic().teach(display.wallMs(), lux, brightness, Lesson.Cause.CURVE);
    double percent = Slider.percent(automatic().learnedAt(lux));
    return changed().put("lux", lux).put("percent", OptionalDouble.of(percent), 2);
  }

  private Message forget(Message request) {
    Profile before = automatic().profile();
    List<Lesson> forgotten = before.corrections();
    if (request.flag("all", false)) {
      automatic()
          .use(display.nowMs(), display.wallMs(), new Profile(List.of(), before.adjustment()));
    } else if (!forgotten.isEmpty()) {
      forgotten = forgotten.subList(forgotten.size() - 1, forgotten.size());
      automatic().forgetLast(display.nowMs(), display.wallMs());
    }
    return changed()
        .put("forgotten", ProfileJson.write(new Profile(forgotten, before.adjustment())));
  }

  private Message replace(Message request) {
    Profile imported = ProfileJson.read(request.part("profile"));
    int replaced = automatic().profile().corrections().size();
    automatic().use(display.nowMs(), display.wallMs(), imported);
    return changed().put("lessons", imported.corrections().size()).put("replaced", replaced);
  }

  /** Shows the new curve and stores it at once, so that the reply can tell how that went. */
  private Message changed() {
    display.show(display.policy().reconsider(display.nowMs()));
    ProfileFile file = profiles.of(parts.seat().user());
    file.flush();
    return new Message().put("storage_problem", file.fault().orElse(null));
  }
}
