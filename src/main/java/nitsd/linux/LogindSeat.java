package nitsd.linux;

import java.util.OptionalInt;

/** Who sits at the machine's own screen and keyboard, as logind has it. */
public final class LogindSeat {
  /** logind replaces a file here whenever the answer changes. */
  public static final String FOLDER = "/run/systemd/seats";

  private static final String FIELD = "ACTIVE_UID=";

  private LogindSeat() {}

  /** The user whose session is in front at seat0. None without logind. */
  public static OptionalInt activeUid(Sysfs sysfs) {
    if (sysfs.root().isReal() && LibSystemd.PRESENT) {
      int[] uid = {0};
      boolean found = LibSystemd.sd_seat_get_active("seat0", null, uid) >= 0;
      return found ? OptionalInt.of(uid[0]) : OptionalInt.empty();
    }
    // The file is private to logind, so we read it ourselves only where its library cannot.
    for (String line : sysfs.text(sysfs.root().path(FOLDER).resolve("seat0")).split("\n", -1)) {
      if (line.startsWith(FIELD)) {
        try {
          return OptionalInt.of(Integer.parseUnsignedInt(line.substring(FIELD.length()).trim()));
        } catch (NumberFormatException e) {
          return OptionalInt.empty();
        }
      }
    }
    return OptionalInt.empty();
  }
}
