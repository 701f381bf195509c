package nitsd.daemon;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import nitsd.control.Message;
import org.jspecify.annotations.Nullable;

/** Every request: its name, who may make it, and what answers it. */
final class Routes {
  /**
   * The handler throws {@code BadInput} or {@code Failure} to refuse.
   *
   * @param forAnyone false for root, the user at the seat and the daemon's own user alone
   * @param changes the file that the request changes, whose saving the reply tells of
   */
  record Route(
      boolean forAnyone,
      Function<Request, Message> handler,
      @Nullable Function<Request, StoredFile<?>> changes) {}

  private final Map<String, Route> routes = new TreeMap<>();
  private final StatusReplies replies;

  Routes(
      AccessPolicy access,
      StatusReplies replies,
      ProfileRequests profiles,
      DisplayRequests screens,
      NightRequests night,
      DesktopHandover desktop,
      Streams streams,
      SessionPresence sessions,
      Supplier<Message> reload) {
    this.replies = replies;
    PolicyRequests policy = new PolicyRequests();

    anyone("status", replies::status);
    anyone("why", replies::why);
    anyone("watch", streams::watch);
    anyone("profile", profiles::profile);
    anyone("curve", profiles::curve);
    anyone("displays", request -> screens.list());
    anyone("night-status", night::status);
    anyone("presence", sessions::report);
    anyone("desktop", night::companionReport);
    anyone("desktop-displays", desktop::offered);
    anyone("desktop-change", desktop::changed);
    anyone("desktop-pong", desktop::answeredPing);
    anyone(
        "session",
        request -> {
          access.speaksForSession(request.caller());
          return new Message();
        });

    seat("record", streams::record);
    seat("reload", request -> reload.get());

    seat("up", request -> replies.status(policy.step(request, 1), true));
    seat("down", request -> replies.status(policy.step(request, -1), true));
    steering("set", policy::set);
    steering("adjust", policy::adjust);
    steering("mode", policy::mode);
    steering("pause", policy::pause);
    steering("resume", policy::resume);
    steering("hold", policy::hold);
    steering("release", policy::release);
    steering("boost", policy::boost);
    steering("dim", policy::dim);
    steering("doze", policy::doze);
    steering("saver", policy::saver);
    steering("focus", policy::focus);

    storing("teach", profiles::teach, profiles::file);
    storing("own-curve", profiles::setOwnCurve, profiles::file);
    storing("forget", profiles::forget, profiles::file);
    storing("import", profiles::replace, profiles::file);
    storing("display", screens::enable, request -> screens.file());
    storing("night", night::change, night::file);
    storing("color", night::change, night::file);
    storing("idle", night::change, night::file);
    storing("tray", night::change, night::file);
  }

  @Nullable Route find(String command) {
    return routes.get(command);
  }

  Set<String> commands() {
    return routes.keySet();
  }

  private void anyone(String command, Function<Request, Message> handler) {
    routes.put(command, new Route(true, handler, null));
  }

  private void seat(String command, Function<Request, Message> handler) {
    routes.put(command, new Route(false, handler, null));
  }

  /** It is answered with the status that results. */
  private void steering(String command, Consumer<Request> action) {
    seat(
        command,
        request -> {
          action.accept(request);
          return replies.status(request);
        });
  }

  private void storing(
      String command, Function<Request, Message> handler, Function<Request, StoredFile<?>> file) {
    routes.put(command, new Route(false, handler, file));
  }
}
