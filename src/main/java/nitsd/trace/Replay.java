package nitsd.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import nitsd.learn.Profile;
import nitsd.policy.Decision;
import nitsd.policy.Event;
import nitsd.policy.Mode;
import nitsd.policy.Policy;
import nitsd.policy.PolicySettings;
import nitsd.policy.PolicyStatus;
import nitsd.policy.Preferences;
import nitsd.policy.Reason;

/** Drives the daemon's own {@link Policy} through a trace, on virtual time, from a blank state. */
public final class Replay {
  static final int MAX_USERS = 64;
  private static final Event.UserLoaded NEW_USER =
      new Event.UserLoaded(Preferences.NEW_USER, Profile.EMPTY);

  /** Hears each change of the ambient lux or the target, and the answer to each query. */
  public interface Listener {
    /** The brightness is empty while the screen is off or waits for its first reading. */
    void on(
        long timeMs,
        boolean query,
        OptionalDouble ambientLux,
        OptionalDouble brightness,
        Decision decision);
  }

  private final Policy policy;
  private final Listener listener;
  private final Map<String, Event.UserLoaded> absent = new HashMap<>();

  private String seated = "";
  private long nowMs;
  private OptionalDouble toldLux = OptionalDouble.empty();
  private OptionalDouble toldBrightness = OptionalDouble.empty();

  public Replay(PolicySettings settings, Listener listener) {
    policy = new Policy(0, settings);

    this.listener = listener;
  }

  /** What a row's second cell may be. */
  static List<String> rowNames() {
    List<String> names = new ArrayList<>(EventFormat.names());
    names.addAll(List.of("query", "seat", "display"));
    return names;
  }

  /** Runs the timers due before the row, and then the row. Throws BadInput at a wrong one. */
  public void accept(Row row) {
    runTimersBefore(row.timeMs());
    nowMs = row.timeMs();
    switch (row.event()) {
      case "query" ->
          listener.on(nowMs, true, policy.ambientLux(), brightness(), policy.decision());
      case "seat" -> seat(row);
      case "display" -> {} // It only tells the reader which screen was recorded.
      default -> policy.handle(nowMs, EventFormat.read(row));
    }
    tellChange();
  }

  /** Dates time 0, for twilight and for lessons, where the trace's times were dates. */
  public void startsAt(long wallMs) {
    policy.handle(nowMs, new Event.Clock(wallMs + nowMs));
  }

  /** Runs the timers due at the last row's instant. Time ends there. */
  public void finish() {
    runTimersBefore(nowMs + 1);
  }

  /** The policy as the rows so far have left it. */
  public Policy policy() {
    return policy;
  }

  private void runTimersBefore(long timeMs) {
    for (long dueMs = policy.dueMs(); dueMs < timeMs; dueMs = policy.dueMs()) {
      nowMs = Math.max(nowMs, dueMs);
      policy.tick(nowMs);
      tellChange();
    }
  }

  private void seat(Row row) {
    if (row.value().equals(seated)) {
      return;
    }
    Event.UserLoaded next = absent.remove(row.value());
    PolicyStatus now = policy.status();
    absent.put(seated, new Event.UserLoaded(now.preferences(), now.profile()));
    if (absent.size() > MAX_USERS) {
      throw row.fault("a trace may name at most " + MAX_USERS + " users");
    }
    seated = row.value();
    policy.handle(nowMs, next == null ? NEW_USER : next);
    if (nowMs > 0) {
      policy.handle(nowMs, new Event.Session(Event.SessionChange.LOGIN));
    }
  }

  private void tellChange() {
    OptionalDouble lux = policy.ambientLux();
    OptionalDouble brightness = brightness();
    if (brightness.isPresent() && !(lux.equals(toldLux) && brightness.equals(toldBrightness))) {
      listener.on(nowMs, false, lux, brightness, policy.decision());
    }
    toldLux = lux;
    toldBrightness = brightness;
  }

  private OptionalDouble brightness() {
    Decision decision = policy.decision();
    boolean unknown =
        decision.reason() == Reason.OFF
            || (decision.reason() == Reason.MANUAL
                && policy.status().preferences().mode() == Mode.AUTO);
    return unknown ? OptionalDouble.empty() : OptionalDouble.of(decision.brightness());
  }
}
