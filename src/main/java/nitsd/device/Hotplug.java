package nitsd.device;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import nitsd.device.backlight.BacklightDiscovery;
import nitsd.device.input.InputDevice;
import nitsd.linux.FolderWatch;
import nitsd.linux.LogindSeat;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import nitsd.linux.Uevents;

/**
 * Learns that devices have come, gone or been written to: from uevents on a real machine, and from
 * inotify in a folder of plain files. Where neither works it looks at everything twice a minute.
 */
final class Hotplug implements AutoCloseable {
  private static final Map<String, Kind> SUBSYSTEMS =
      Map.of(
          "power_supply", Kind.POWER,
          "backlight", Kind.BACKLIGHT,
          "drm", Kind.BACKLIGHT,
          "i2c-dev", Kind.BACKLIGHT,
          "input", Kind.INPUT,
          "iio", Kind.SENSOR,
          "hwmon", Kind.SENSOR,
          "video4linux", Kind.SENSOR,
          "leds", Kind.LED);

  /** What is looked at again as a whole, in the order of the first look. */
  enum Kind {
    SEAT,
    POWER,
    BACKLIGHT,
    INPUT,
    SENSOR,
    LED
  }

  interface Listener {
    /** Looks at these devices again. False if that must be repeated. */
    boolean rescan(Kind kind);

    /** A backlight's level or power may have changed. */
    void touched(boolean fileReplaced);

    /** A monitor may have come or gone. */
    void outputsChanged();
  }

  private final Sysfs sysfs;
  private final Listener listener;
  private final Uevents uevents;
  private final FolderWatch folders;
  private final Loop.Timer touched;
  private final Rescan following;
  private final Map<Kind, Rescan> rescans = new EnumMap<>(Kind.class);
  private final Map<Path, Integer> masks = new HashMap<>();
  private final Map<Path, Kind> kinds = new HashMap<>();
  private boolean replaced;
  private boolean deaf;
  private boolean hotkey;

  Hotplug(Loop loop, Sysfs sysfs, Listener listener) {
    this.sysfs = sysfs;
    this.listener = listener;
    uevents = new Uevents(loop, this::announced);
    folders = new FolderWatch(loop, this::changed);
    touched = loop.timer(this::reportTouch);
    following = new Rescan(loop, this::follow);
    for (Kind kind : Kind.values()) {
      rescans.put(kind, new Rescan(loop, () -> listener.rescan(kind)));
    }
  }

  /** Starts listening, and then looks at everything. */
  void start() {
    following.now();
    rescans.values().forEach(Rescan::now);
  }

  Rescan of(Kind kind) {
    return Objects.requireNonNull(rescans.get(kind));
  }

  /** Checks that every device's folder is still followed. */
  void refollow() {
    following.soon();
  }

  /** Whether the firmware has announced a change of its own that is yet to be looked at. */
  boolean sawHotkey() {
    uevents.drain();
    return hotkey;
  }

  private boolean follow() {
    masks.clear();
    kinds.clear();
    add(Kind.SEAT, sysfs.root().path(LogindSeat.FOLDER), FolderWatch.CONTENTS);
    add(Kind.INPUT, sysfs.root().path(InputDevice.NODES), FolderWatch.ENTRIES);
    // On a real machine too, since a write to bl_power sends no uevent. From systemd 254 the
    // service
    // has a sysfs of its own, where inotify hears no other program, and the polls notice instead.
    addDevices(Kind.BACKLIGHT, BacklightDiscovery.FOLDER);
    if (!sysfs.root().isReal()) {
      followPlainFiles();
    }
    boolean hears = folders.follow(masks);
    hears &= !sysfs.root().isReal() || uevents.open() == 0;
    if (deaf) {
      rescans.values().forEach(Rescan::soon);
    }
    deaf = !hears;
    return hears;
  }

  private void followPlainFiles() {
    addClass(Kind.BACKLIGHT, BacklightDiscovery.FOLDER);
    addClass(Kind.BACKLIGHT, "/sys/class/drm");
    addDevices(Kind.BACKLIGHT, "/sys/class/drm");
    addClass(Kind.INPUT, InputDevice.FOLDER);
    addClass(Kind.SENSOR, "/sys/bus/iio/devices");
    addClass(Kind.SENSOR, "/sys/devices/platform");
    addClass(Kind.LED, "/sys/class/leds");
    addClass(Kind.POWER, "/sys/class/power_supply");
    addDevices(Kind.POWER, "/sys/class/power_supply");
    add(Kind.POWER, sysfs.root().path("/sys/firmware/acpi"), FolderWatch.CONTENTS);
  }

  private void addClass(Kind kind, String folder) {
    add(kind, sysfs.root().path(folder), FolderWatch.ENTRIES);
  }

  private void addDevices(Kind kind, String folder) {
    for (Path device : sysfs.list(folder)) {
      if (Files.isDirectory(device)) {
        add(kind, device, FolderWatch.CONTENTS);
      }
    }
  }

  private void add(Kind kind, Path folder, int mask) {
    masks.put(folder, mask);
    kinds.put(folder, kind);
  }

  private void changed(Path folder, String name, boolean inPlace) {
    Kind kind = kinds.get(folder);
    if (!isState(name) && folder.startsWith(sysfs.root().path("/sys/class/drm"))) {
      listener.outputsChanged();
    }
    if (kind == Kind.BACKLIGHT && isState(name)) {
      replaced |= !inPlace;
      touched.after(0);
    } else if (kind != null && inPlace) {
      of(kind).soon();
    } else if (kind != null) {
      hotplugged(kind);
    }
  }

  private static boolean isState(String file) {
    return switch (file) {
      case "brightness", "actual_brightness", "bl_power", "dpms" -> true;
      default -> false;
    };
  }

  void announced(Uevents.Event event) {
    String subsystem = event.get("SUBSYSTEM");
    String action = event.get("ACTION");
    if (subsystem.equals("backlight") && action.equals("change")) {
      hotkey |= event.get("SOURCE").equals("hotkey");
      touched.after(0);
      return;
    }
    if (subsystem.equals("drm")) {
      listener.outputsChanged();
    }
    Kind kind = SUBSYSTEMS.get(subsystem);
    if (event.isLoss()) {
      rescans.keySet().forEach(this::hotplugged);
    } else if (kind != null && !action.equals("change")) {
      hotplugged(kind);
    } else if (kind != null && kind != Kind.LED) {
      of(kind).soon();
    }
  }

  private void hotplugged(Kind kind) {
    following.soon();
    of(kind).hotplugged();
  }

  private void reportTouch() {
    boolean fileReplaced = replaced;
    replaced = false;
    listener.touched(fileReplaced);
    hotkey &= touched.isSet();
  }

  @Override
  public void close() {
    touched.cancel();
    following.cancel();
    rescans.values().forEach(Rescan::cancel);
    uevents.close();
    folders.close();
  }
}
