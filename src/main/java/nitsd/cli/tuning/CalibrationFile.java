package nitsd.cli.tuning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nitsd.config.BacklightKeys;
import nitsd.config.Config;
import nitsd.config.ConfigFiles;
import nitsd.config.CurveKeys;
import nitsd.config.Key;
import nitsd.config.Origin;
import nitsd.config.manual.TomlLayout;
import nitsd.curve.Slider;
import nitsd.text.Printable;

/** The drop-in that calibration writes. What a run skips stays as the run before left it. */
final class CalibrationFile {
  private static final String NAME = "calibration.toml";

  private final Path root;
  private final Config before;
  private final Map<Key<?>, Object> values = new HashMap<>();
  private boolean changed;

  CalibrationFile(Path root) {
    this.root = root;
    before = ConfigFiles.load(root, null);
    for (Key<?> key : before.keys()) {
      if (before.origin(key).filter(this::isHere).isPresent()) {
        values.put(key, before.get(key));
      }
    }
  }

  Path path() {
    return ConfigFiles.dropInFolder(root).resolve(NAME);
  }

  boolean isChanged() {
    return changed;
  }

  boolean isWritable() {
    Path folder = ConfigFiles.dropInFolder(root).toAbsolutePath();
    while (!Files.exists(folder) && folder.getParent() != null) {
      folder = folder.getParent();
    }
    return Files.isWritable(folder);
  }

  double floorPercent() {
    return values.get(BacklightKeys.FLOOR_PERCENT) instanceof Double floor
        ? floor
        : before.get(BacklightKeys.FLOOR_PERCENT);
  }

  /** The device's floor binds every write; the panel's lets the curve and `why` know of it. */
  void setFloorPercent(double percent) {
    values.put(BacklightKeys.FLOOR_PERCENT, percent);
    values.put(CurveKeys.MIN_BRIGHTNESS, Math.rint(Slider.fromPercent(percent) * 1e6) / 1e6);
    changed = true;
  }

  double peakNits() {
    List<Double> nits = before.get(CurveKeys.PANEL_NITS);
    return nits.get(nits.size() - 1);
  }

  /** Scales the panel's table, which keeps its shape. */
  void setPeakNits(double peak) {
    double factor = peak / peakNits();
    values.put(CurveKeys.PANEL_BRIGHTNESS, before.get(CurveKeys.PANEL_BRIGHTNESS));
    values.put(
        CurveKeys.PANEL_NITS,
        before.get(CurveKeys.PANEL_NITS).stream()
            .map(nits -> Math.rint(nits * factor * 1e6) / 1e6)
            .toList());
    changed = true;
  }

  String text() {
    return "# Written by `nitsd calibrate`. Remove this file to undo it.\n"
        + String.join("\n", TomlLayout.file(values))
        + "\n";
  }

  /**
   * Loads the configuration as it will be, which throws if that would be refused.
   *
   * @return a sentence for each value that a later file overrides
   */
  List<String> check() {
    Config after = ConfigFiles.loadWith(root, NAME, text());
    List<String> warnings = new ArrayList<>();
    for (Key<?> key : values.keySet()) {
      after
          .origin(key)
          .filter(origin -> !isHere(origin))
          .ifPresent(
              origin -> warnings.add(key + " is overridden at " + origin + "; remove it there."));
    }
    return warnings;
  }

  /** All at once, so that a reload never meets half a file. */
  void save() throws IOException {
    Path folder = Files.createDirectories(ConfigFiles.dropInFolder(root));
    Path draft = Files.createTempFile(folder, ".calibration", ".new");
    try {
      Files.writeString(draft, text(), StandardOpenOption.SYNC);
      Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString("rw-r--r--"));
      Files.move(draft, path(), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private boolean isHere(Origin origin) {
    return origin.file().equals(Printable.of(path().toString()));
  }
}
