package nitsd.daemon;

import static nitsd.linux.BusRequest.ERROR;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import nitsd.control.Message;
import nitsd.control.StatusSummary;
import nitsd.linux.BusInterface;
import nitsd.linux.BusRequest;
import nitsd.linux.BusValues;
import nitsd.text.BadInput;

/** The methods on the system bus. Each stands for one of the socket's requests. */
final class BusMethods {
  private static final int MS_PER_TICK = 10;

  /**
   * @param takes the signature of its one argument, or empty
   * @param field the request's field for that argument
   * @param returns "s" if it returns the result as JSON, or empty
   */
  private record Method(String name, String takes, String command, String field, String returns) {}

  private static final List<Method> METHODS =
      List.of(
          new Method("Up", "", "up", "", ""),
          new Method("Down", "", "down", "", ""),
          new Method("Set", "d", "set", "percent", ""),
          new Method("Preview", "d", "set", "percent", ""),
          new Method("Adjust", "d", "adjust", "value", ""),
          new Method("SetMode", "s", "mode", "mode", ""),
          new Method("Pause", "u", "pause", "seconds", ""),
          new Method("Resume", "", "resume", "", ""),
          new Method("Hold", "d", "hold", "percent", ""),
          new Method("Release", "", "release", "", ""),
          new Method("Boost", "", "boost", "", ""),
          new Method("Dim", "b", "dim", "on", ""),
          new Method("SetSaver", "s", "saver", "mode", ""),
          new Method("SetNightLight", "b", "night", "on", ""),
          new Method("Forget", "", "forget", "", ""),
          new Method("Status", "", "status", "", "s"),
          new Method("Why", "", "why", "", "s"));

  private final DaemonEnvironment environment;
  private final BusCallers callers;
  private final Runnable announce;

  /**
   * @param announce sends the changes before a reply, so that a caller's copy of the properties is
   *     up to date by then
   */
  BusMethods(DaemonEnvironment environment, BusCallers callers, Runnable announce) {
    this.announce = announce;
    this.environment = environment;
    this.callers = callers;
  }

  /** Adds the methods that concern this display, or the main one if none is named. */
  void addTo(BusInterface object, Optional<String> display) {
    for (Method method : METHODS) {
      object.method(
          method.name(), method.takes(), method.returns(), call -> typed(method, call, display));
    }
    object.method("Request", "s", "s", call -> json(call, display));
  }

  private void typed(Method method, BusRequest call, Optional<String> display) {
    Message fields = Message.request(method.command()).put("display", display.orElse(null));
    BusValues arguments = call.arguments();
    switch (method.takes()) {
      case "" -> {}
      case "b" -> fields.put(method.field(), arguments.flag(0));
      case "s" -> fields.put(method.field(), arguments.text(0));
      default -> fields.put(method.field(), arguments.number(0));
    }
    if (method.name().equals("Preview")) {
      fields.put("preview", true);
    }
    submit(call, fields, !method.returns().isEmpty());
  }

  private void json(BusRequest call, Optional<String> display) {
    try {
      Message fields = Message.parse(call.arguments().text(0));
      String command = fields.text("command");
      if (needsSocket(command)) {
        throw new BadInput("streams and the companion's requests need the control socket");
      }
      display.ifPresent(id -> fields.put("display", id));
      submit(call, fields, true);
    } catch (BadInput e) {
      call.fail(ERROR + "InvalidArgs", String.valueOf(e.getMessage()));
    }
  }

  private void submit(BusRequest call, Message fields, boolean returnsJson) {
    callers.submit(
        call,
        fields,
        result -> {
          announce.run();
          return returnsJson ? List.of(result.toString()) : List.of();
        });
  }

  private static boolean needsSocket(String command) {
    return List.of("watch", "record", "session", "presence").contains(command)
        || command.startsWith("desktop");
  }

  /**
   * What {@code nitsd up} and {@code down} call in place of starting Java. The arguments are the
   * command, the launcher's root folder, an id for the step, and when the launcher started, in
   * hundredths of a second since the boot.
   */
  BusInterface launcher(String path, String name) {
    return new BusInterface(path, name).method("Step", "ssst", "s", this::step);
  }

  private void step(BusRequest call) {
    BusValues arguments = call.arguments();
    String command = arguments.text(0);
    if (!(command.equals("up") || command.equals("down")) || !isOurRoot(arguments.text(1))) {
      call.fail(ERROR + "InvalidArgs", "this is not a step for this daemon");
      return;
    }
    long ageMs = Math.max(0, environment.policyMs() - MS_PER_TICK * arguments.integer(3));
    Message fields =
        Message.request(command).put("step_id", arguments.text(2)).put("age_ms", ageMs);
    callers.submit(call, fields, status -> List.of(StatusSummary.of(status)));
  }

  private boolean isOurRoot(String folder) {
    try {
      return Path.of(folder).normalize().equals(environment.root().folder());
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
