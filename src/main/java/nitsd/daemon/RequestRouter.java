package nitsd.daemon;

import java.util.List;
import nitsd.control.Message;
import nitsd.control.Protocol;
import nitsd.daemon.Routes.Route;
import nitsd.linux.Log;
import nitsd.text.BadInput;
import nitsd.text.Failure;
import nitsd.text.Printable;

/** Takes a request from any transport to its route, if the caller may make it, and answers. */
final class RequestRouter {
  /** Gets exactly one call, at once or later, unless the caller leaves first. */
  interface Reply {
    void result(Message result);

    /** The code is one of {@link Protocol}'s. */
    void refusal(String code, String reason);
  }

  private final Routes routes;
  private final Displays displays;
  private final DisplayRequests names;
  private final AccessPolicy access;
  private final FairShareQueue others;
  private final Log log;
  private long callers;

  RequestRouter(
      DaemonEnvironment environment,
      Routes routes,
      Displays displays,
      DisplayRequests names,
      AccessPolicy access) {
    this.names = names;
    this.routes = routes;
    this.displays = displays;
    this.access = access;
    others = new FairShareQueue(environment.loop());
    log = environment.log();
  }

  long newCallerId() {
    return ++callers;
  }

  /** Those who may control the screen are served at once, and the others in turn. */
  void submit(Caller caller, Message fields, Reply reply) {
    Runnable serve = () -> serve(caller, fields, reply);
    if (access.mayControl(caller)) {
      serve.run();
    } else if (!others.add(caller.uid(), serve)) {
      reply.refusal(Protocol.FAILED, "too many of your requests are waiting; try again");
    }
  }

  private void serve(Caller caller, Message fields, Reply reply) {
    try {
      if (caller.isOpen()) {
        route(caller, fields, reply);
      }
    } catch (BadInput e) {
      reply.refusal(Protocol.BAD_REQUEST, String.valueOf(e.getMessage()));
    } catch (Failure e) {
      reply.refusal(Protocol.FAILED, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      log.bug(e);
      reply.refusal(Protocol.FAILED, "internal fault; see: journalctl -u nitsd");
    }
  }

  private void route(Caller caller, Message fields, Reply reply) {
    String command = fields.text("command");
    Route route = routes.find(command);
    if (route == null) {
      throw new BadInput(
          "unknown command "
              + Printable.quoted(command)
              + "; the commands are "
              + String.join(", ", routes.commands()));
    }
    boolean mayControl = access.mayControl(caller);
    if (!route.forAnyone() && !mayControl) {
      reply.refusal(
          Protocol.DENIED,
          "permission denied: \"" + command + "\" is for root and the user at the seat");
      return;
    }
    // The companion's field of this name holds the desktop's own id.
    boolean named = fields.has("display") && !command.equals("desktop-change");
    DisplayController display = named ? names.find(fields.text("display")) : displays.main();
    List<DisplayController> concerned = named ? List.of(display) : displays.all();
    Request request =
        new Request(fields, caller, display, concerned, mayControl, access.subjectOf(caller));
    Message result = route.handler().apply(request);
    if (route.changes() == null) {
      reply.result(result);
    } else {
      StoredFile<?> file = route.changes().apply(request);
      file.saveThen(() -> reply.result(result.put("storage_problem", file.fault().orElse(null))));
    }
  }
}
