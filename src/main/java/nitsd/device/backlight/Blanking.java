package nitsd.device.backlight;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nitsd.linux.Sysfs;

/**
 * Cuts a backlight's power, leaving a note by which the next start, or the service's clean-up,
 * undoes it after a crash. The note is one line: its format's version, the level to go back to, and
 * the device's name.
 */
final class Blanking {
  private static final String VERSION = "1";
  private static final String ON = "0";
  private static final String OFF = "4";

  private final Sysfs sysfs;
  private final String name;
  private final Path note;
  private final Path blPower;

  Blanking(Sysfs sysfs, BacklightInfo device) {
    this.sysfs = sysfs;
    name = device.name();
    note = sysfs.root().path("/run/nitsd/blanked");
    blPower = device.folder().resolve("bl_power");
  }

  /** Where the note cannot be left the power stays on: any start mends a level of 0. */
  boolean powerOff(int level) {
    try {
      Files.createDirectories(note.resolve("..").normalize());
      Files.writeString(note, VERSION + " " + level + " " + name + "\n");
    } catch (IOException e) {
      return false;
    }
    return sysfs.write(blPower, OFF) >= 0;
  }

  /** Gives the power back if we cut it. False if that failed and must be tried again. */
  boolean powerOn() {
    if (isPending() && sysfs.write(blPower, ON) < 0 && Files.exists(blPower)) {
      return false;
    }
    note.toFile().delete();
    return true;
  }

  boolean isPending() {
    return Files.exists(note);
  }

  /** The level from before the blanking, or 0 if the note does not say. */
  int levelBefore() {
    String[] words = sysfs.text(note).split(" ", 3);
    try {
      return words.length == 3 && words[0].equals(VERSION) ? Integer.parseInt(words[1]) : 0;
    } catch (NumberFormatException e) {
      return 0;
    }
  }
}
