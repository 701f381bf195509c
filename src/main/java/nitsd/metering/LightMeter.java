package nitsd.metering;

import nitsd.metering.CameraFault.Kind;

/**
 * Meters as a photographer does: it finds an exposure at which the picture is neither black nor
 * white, and divides the picture's light by that exposure.
 */
public final class LightMeter {
  /** Lux times exposure at white. It takes 100 lux for 30 ms as mid-grey; cameras differ. */
  private static final double WHITE_LUX_EXPOSURE = 100 * 300 / 0.18;

  /** The fraction of white that the search aims for. */
  private static final double AIM = 0.25;

  private static final int LEAST_GOOD_LUMA = 70;
  private static final int LEAST_CHECKED_LUMA = 50;
  private static final int CLIPPED_LUMA = 228;
  private static final int MOST_STEPS = 4;
  private static final int CHECK_FACTOR = 4;

  /** A picture that ignores the exposure disagrees with itself by {@link #CHECK_FACTOR}. */
  private static final double MOST_DISAGREEMENT = 2;

  private final ToneCurve curve;

  /** The light has seldom changed, so a look starts where the last one ended. */
  private int exposure = 100;

  public LightMeter(ToneCurve curve) {
    this.curve = curve;
  }

  /** The light in lux. Beyond the camera's range it is the end of that range. */
  public double measure(ManualCamera camera) throws CameraFault {
    Shot shot = Shot.take(camera, within(camera, exposure));
    for (int i = 0; i < MOST_STEPS && better(camera, shot) != shot.exposure(); i++) {
      shot = shot.then(camera, better(camera, shot));
    }
    exposure = shot.exposure();
    if (shot.black()) {
      throw new CameraFault(Kind.BLACK);
    }
    if (shot.luma() >= LEAST_CHECKED_LUMA && shot.luma() <= ToneCurve.MOST_LUMA) {
      check(camera, shot);
    } else if (better(camera, shot) != shot.exposure()) {
      throw new CameraFault(Kind.IGNORES_EXPOSURE);
    }
    return lux(shot);
  }

  private int better(ManualCamera camera, Shot shot) {
    if (shot.luma() >= LEAST_GOOD_LUMA && shot.luma() <= ToneCurve.MOST_LUMA) {
      return shot.exposure();
    }
    double factor = shot.luma() >= CLIPPED_LUMA ? 1.0 / 16 : AIM / curve.light(shot.luma());
    return within(camera, shot.exposure() * factor);
  }

  /** A shorter exposure must tell the same light, or the camera is adjusting something itself. */
  private void check(ManualCamera camera, Shot shot) throws CameraFault {
    int shorter = shot.exposure() / CHECK_FACTOR;
    if (shorter >= camera.shortestExposure()) {
      double ratio = lux(shot.then(camera, shorter)) / lux(shot);
      if (ratio > MOST_DISAGREEMENT || ratio < 1 / MOST_DISAGREEMENT) {
        throw new CameraFault(Kind.IGNORES_EXPOSURE);
      }
    }
  }

  private double lux(Shot shot) {
    return WHITE_LUX_EXPOSURE * curve.light(shot.luma()) / shot.exposure();
  }

  private static int within(ManualCamera camera, double exposure) {
    return (int)
        Math.max(
            camera.shortestExposure(), Math.min(camera.longestExposure(), Math.round(exposure)));
  }
}
