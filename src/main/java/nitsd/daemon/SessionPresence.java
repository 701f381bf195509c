package nitsd.daemon;

import java.util.HashMap;
import java.util.Map;
import nitsd.control.Message;
import nitsd.policy.Presence;

/** What the companions say of their users' presence. Each word lasts as long as its connection. */
final class SessionPresence {
  private final AccessPolicy access;
  private final Runnable changed;
  private final Map<Caller, Boolean> active = new HashMap<>();

  SessionPresence(AccessPolicy access, Runnable changed) {
    this.access = access;
    this.changed = changed;
  }

  Message report(Request request) {
    Caller caller = request.caller();
    active.put(caller, request.fields().flag("active"));
    caller.tie(
        "presence",
        () -> {
          active.remove(caller);
          changed.run();
        });
    changed.run();
    return new Message();
  }

  /** Only the session that the screen shows counts. */
  Presence presence() {
    Presence presence = Presence.UNKNOWN;
    for (Map.Entry<Caller, Boolean> session : active.entrySet()) {
      if (access.isAtDesktop(session.getKey().uid()) && presence != Presence.ACTIVE) {
        presence = session.getValue() ? Presence.ACTIVE : Presence.IDLE;
      }
    }
    return presence;
  }
}
