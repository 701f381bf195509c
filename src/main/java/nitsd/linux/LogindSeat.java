package nitsd.linux;

import java.util.OptionalInt;

/** Who sits at the machine's own screen and keyboard, as logind has it. */
public final class LogindSeat {
  /** logind replaces a file here whenever the answer changes. */
  public static final String FOLDER = "/run/systemd/seats";

  private LogindSeat() {}

  /** The user whose session is in front at seat0. None without logind. */
  public static OptionalInt activeUid(Sysfs sysfs) {
    if (sysfs.root().isReal() && LibSystemd.PRESENT) {
      int[] uid = {0};
      boolean found = LibSystemd.sd_seat_get_active("seat0", null, uid) >= 0;
      return found ? OptionalInt.of(uid[0]) : OptionalInt.empty();
    }
    // The file is private to logind, so we read it ourselves only where its library cannot.
    try {
      return OptionalInt.of(
          Integer.parseUnsignedInt(field(sysfs, FOLDER + "/seat0", "ACTIVE_UID")));
    } catch (NumberFormatException e) {
      return OptionalInt.empty();
    }
  }

  /**
   * Whether the session in front is a text console. A desktop that was started from a console keeps
   * that type, but logind counts it as its user's display. False where that cannot be told.
   */
  public static boolean isConsoleInFront(Sysfs sysfs) {
    String session = field(sysfs, FOLDER + "/seat0", "ACTIVE");
    String user = "/run/systemd/users/" + field(sysfs, FOLDER + "/seat0", "ACTIVE_UID");
    return !session.isEmpty()
        && field(sysfs, "/run/systemd/sessions/" + session, "TYPE").equals("tty")
        && !field(sysfs, user, "DISPLAY").equals(session);
  }

  private static String field(Sysfs sysfs, String file, String name) {
    for (String line : sysfs.text(sysfs.root().path(file)).split("\n", -1)) {
      if (line.startsWith(name + "=")) {
        return line.substring(name.length() + 1).trim();
      }
    }
    return "";
  }
}
