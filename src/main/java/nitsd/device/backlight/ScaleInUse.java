package nitsd.device.backlight;

import nitsd.device.backlight.BacklightSettings.Tuning;

/**
 * How a panel's levels are read as brightness, for those who store a brightness.
 *
 * @param driver the driver and what it calls its scale. While that stays the same, a level gives
 *     the same light, whatever we take it for.
 * @param unrecorded the scale of files that record none, which come from release 0.1.0
 */
public record ScaleInUse(String driver, LevelScale scale, LevelScale unrecorded) {
  static ScaleInUse of(BacklightInfo device, Tuning tuning) {
    LevelScale byLabel = device.nonLinear() ? LevelScale.PERCEPTUAL : LevelScale.LINEAR;
    // That release knew no exponents, neither in the configuration nor of any driver.
    LevelScale unrecorded =
        tuning
            .scale()
            .filter(set -> set.equals(LevelScale.LINEAR) || set.equals(LevelScale.PERCEPTUAL))
            .orElse(byLabel);
    return new ScaleInUse(device.driver(), tuning.scale().orElse(device.scale()), unrecorded);
  }
}
