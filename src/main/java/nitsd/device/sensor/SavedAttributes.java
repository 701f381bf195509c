package nitsd.device.sensor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nitsd.linux.Sysfs;

/** Changes to a device's attributes, remembered so that the device can be left as it was found. */
final class SavedAttributes {
  private record Found(Path file, String text) {}

  private final Sysfs sysfs;
  private final List<Found> changed = new ArrayList<>();

  SavedAttributes(Sysfs sysfs) {
    this.sysfs = sysfs;
  }

  /** Writes the attribute, and says whether that worked. */
  boolean set(Path file, String text) {
    for (Found found : changed) {
      if (found.file().equals(file)) {
        return sysfs.write(file, text) == 0;
      }
    }
    String before = sysfs.text(file);
    if (before.equals(text)) {
      return true;
    }
    return sysfs.write(file, text) == 0 && changed.add(new Found(file, before));
  }

  /** Undoes the changes, the last first. */
  void giveBack() {
    while (!changed.isEmpty()) {
      Found found = changed.remove(changed.size() - 1);
      sysfs.write(found.file(), found.text());
    }
  }
}
