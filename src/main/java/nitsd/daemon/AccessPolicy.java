package nitsd.daemon;

import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;

/** Who is at the machine, and so who may control it and whose settings apply. */
final class AccessPolicy {
  private static final int ROOT = 0;

  private final int ownUid;
  private final Set<Caller> sessions = new HashSet<>();
  private OptionalInt seated = OptionalInt.empty();
  private boolean consoleInFront;
  private OptionalInt group = OptionalInt.empty();

  AccessPolicy(int ownUid) {
    this.ownUid = ownUid;
  }

  void take(OptionalInt uid) {
    seated = uid;
  }

  /** Lets the members of this group control the screen without being at the seat. */
  void admit(OptionalInt gid) {
    group = gid;
  }

  /**
   * The caller reports what happens in a desktop session. While another user has the seat its group
   * does not count, or a session in the background could dim that user's screen.
   */
  void speaksForSession(Caller caller) {
    sessions.add(caller);
    caller.tie("session", () -> sessions.remove(caller));
  }

  /**
   * The user whose settings apply. With nobody at the seat, as on a bare board, they are root's.
   */
  int user() {
    return seated.orElse(ROOT);
  }

  boolean mayControl(Caller caller) {
    int uid = caller.uid();
    return uid == ROOT || uid == ownUid || uid == user() || isAdmittedByGroup(caller);
  }

  void console(boolean inFront) {
    consoleInFront = inFront;
  }

  /** Whether this user's graphical session, if they have one, is what the screen shows. */
  boolean isAtDesktop(int uid) {
    return (uid == ROOT || uid == ownUid || uid == user()) && !consoleInFront;
  }

  /** Whose settings a request concerns: root acts for the user at the seat, as under sudo. */
  int subjectOf(Caller caller) {
    return mayControl(caller) ? user() : caller.uid();
  }

  private boolean isAdmittedByGroup(Caller caller) {
    return group.isPresent()
        && caller.isInGroup(group.getAsInt())
        && (seated.isEmpty() || !sessions.contains(caller));
  }
}
