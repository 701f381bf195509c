package nitsd.device.backlight;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import nitsd.text.Glob;

/**
 * What the user has said about backlights.
 *
 * @param device a name or pattern for the panel's backlight, or {@link #AUTOMATIC}
 * @param follow patterns for further backlights that follow the panel
 * @param twin whether a second built-in panel is kept equal to the first
 * @param general the tuning of a device that no other fits
 * @param devices tunings for the devices that their patterns match
 */
public record BacklightSettings(
    String device, List<String> follow, boolean twin, Tuning general, List<Tuning> devices) {
  public static final String AUTOMATIC = "auto";

  /**
   * A device's range, in slider percent and in raw levels; the narrower of the two holds.
   *
   * @param scale empty to go by the driver
   */
  public record Tuning(
      String pattern,
      double floorPercent,
      double ceilingPercent,
      int floorLevel,
      OptionalInt ceilingLevel,
      Optional<LevelScale> scale,
      boolean slow) {}

  /** The tuning under the device's own name, or else under the longest pattern that matches. */
  public Tuning tuningFor(String name) {
    Tuning best = general;
    int bestLength = -1;
    for (Tuning tuning : devices) {
      if (tuning.pattern().equals(name)) {
        return tuning;
      }
      int length = tuning.pattern().length();
      if (length > bestLength && Glob.matches(tuning.pattern(), name)) {
        best = tuning;
        bestLength = length;
      }
    }
    return best;
  }

  public boolean follows(String name) {
    for (String pattern : follow) {
      if (Glob.matches(pattern, name)) {
        return true;
      }
    }
    return false;
  }
}
