package nitsd.device.backlight;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.OptionalInt;
import nitsd.linux.Sysfs;

/**
 * Keeps the highest lit level from one run to the next. The file is one line: its format's version,
 * the level, and the driver, range and kernel for which it holds. Losing it costs one more search.
 */
final class LitLevelFile {
  private static final String VERSION = "1";

  private final Sysfs sysfs;
  private final Path file;
  private final int max;
  private final String holdsFor;

  LitLevelFile(Sysfs sysfs, BacklightInfo device) {
    this.sysfs = sysfs;
    file = sysfs.root().path("/var/lib/nitsd/highest-lit-level");
    max = device.max();
    holdsFor = device.driver() + " " + max + " " + sysfs.kernelRelease();
  }

  OptionalInt load() {
    String[] words = sysfs.text(file).split(" ", 3);
    try {
      boolean holds = words.length == 3 && words[0].equals(VERSION) && words[2].equals(holdsFor);
      int level = holds ? Integer.parseInt(words[1]) : max;
      return level >= max / DarkTopGuard.LOWEST_PART && level < max
          ? OptionalInt.of(level)
          : OptionalInt.empty();
    } catch (NumberFormatException e) {
      return OptionalInt.empty();
    }
  }

  /** Stores the level, or forgets it. False if the disk refused. */
  boolean save(OptionalInt level) {
    try {
      if (level.isEmpty()) {
        Files.deleteIfExists(file);
        return true;
      }
      Path next = file.resolveSibling(Sysfs.name(file) + ".new");
      Files.createDirectories(file.resolveSibling(""));
      Files.writeString(next, VERSION + " " + level.getAsInt() + " " + holdsFor + "\n");
      Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
