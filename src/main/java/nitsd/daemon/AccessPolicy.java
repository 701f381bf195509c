package nitsd.daemon;

import java.util.OptionalInt;

/** Who is at the machine, and so who may control it and whose settings apply. */
final class AccessPolicy {
  private static final int ROOT = 0;

  private final int ownUid;
  private OptionalInt seated = OptionalInt.empty();

  AccessPolicy(int ownUid) {
    this.ownUid = ownUid;
  }

  void take(OptionalInt uid) {
    seated = uid;
  }

  /**
   * The user whose settings apply. With nobody at the seat, as on a bare board, they are root's.
   */
  int user() {
    return seated.orElse(ROOT);
  }

  boolean mayControl(int uid) {
    return uid == ROOT || uid == ownUid || uid == user();
  }

  /** Whose settings a request concerns: root acts for the user at the seat, as under sudo. */
  int subjectOf(int uid) {
    return mayControl(uid) ? user() : uid;
  }
}
