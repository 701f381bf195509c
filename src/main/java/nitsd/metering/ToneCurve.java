package nitsd.metering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import nitsd.metering.CameraFault.Kind;

/**
 * How a camera turns light into luma. Between its points, and beyond them, it is a power law.
 *
 * @param lumas rising, each at twice the light of the one before; two at least
 */
public record ToneCurve(List<Double> lumas) {
  /** A gamma of 2.2, for a camera whose own curve has not been measured. */
  public static final ToneCurve USUAL = new ToneCurve(List.of(96.0, 125.6));

  /** Nearer to black than this, noise hides the light. */
  public static final int LEAST_LUMA = 20;

  /** Above this, parts of the picture are clipped. */
  static final int MOST_LUMA = 205;

  /** Below this, too much of the curve would be guessed. */
  private static final int LEAST_TOP_LUMA = 70;

  private static final int LEAST_POINTS = 3;
  private static final int MOST_POINTS = 8;

  /** What half the light leaves of the luma above black, at most. A gamma of 4 leaves 0.84. */
  private static final double MOST_LEFT_BY_HALVING = 0.88;

  public ToneCurve {
    lumas = List.copyOf(lumas);
  }

  /** The light that gives this luma, as a fraction of the light that gives white. */
  double light(double luma) {
    return Math.pow(2, stops(luma) - stops(FrameLuma.WHITE));
  }

  private double stops(double luma) {
    int below = 0;
    while (below < lumas.size() - 2 && luma > lumas.get(below + 1)) {
      below++;
    }
    double start = logAboveBlack(lumas.get(below));
    return below + (logAboveBlack(luma) - start) / (logAboveBlack(lumas.get(below + 1)) - start);
  }

  private static double logAboveBlack(double luma) {
    return Math.log(Math.max(0.5, luma - FrameLuma.BLACK));
  }

  /**
   * Measures a camera's curve by halving its exposure again and again, in steady light. That is
   * also the test of whether it can meter: one that adjusts its gain in secret is refused.
   */
  public static ToneCurve measure(ManualCamera camera) throws CameraFault {
    Shot top = brightestUnclipped(camera);
    List<Double> lumas = new ArrayList<>(List.of(top.luma()));
    Shot last = top;
    while (last.exposure() / 2 >= camera.shortestExposure() && lumas.size() < MOST_POINTS) {
      Shot half = Shot.take(camera, last.exposure() / 2);
      if (half.luma() < LEAST_LUMA) {
        break;
      }
      if (half.luma() - FrameLuma.BLACK > MOST_LEFT_BY_HALVING * (last.luma() - FrameLuma.BLACK)) {
        // Near black this is the camera's own black level, and the curve ends here.
        if (last.luma() < 2 * LEAST_LUMA) {
          break;
        }
        throw new CameraFault(isAsBefore(camera, top) ? Kind.IGNORES_EXPOSURE : Kind.UNSTEADY);
      }
      lumas.add(half.luma());
      last = half;
    }
    if (!isAsBefore(camera, top)) {
      throw new CameraFault(Kind.UNSTEADY);
    }
    if (lumas.size() < LEAST_POINTS) {
      boolean couldHalve = last.exposure() / 2 >= camera.shortestExposure();
      throw new CameraFault(couldHalve ? Kind.IGNORES_EXPOSURE : Kind.TOO_BRIGHT);
    }
    Collections.reverse(lumas);
    return new ToneCurve(lumas);
  }

  /** Its exposure is the shortest times a power of two, so that every half is exact. */
  private static Shot brightestUnclipped(ManualCamera camera) throws CameraFault {
    int shortest = camera.shortestExposure();
    Shot shot =
        Shot.take(camera, shortest * Integer.highestOneBit(camera.longestExposure() / shortest));
    while (shot.luma() > MOST_LUMA && shot.exposure() / 2 >= shortest) {
      shot = Shot.take(camera, shot.exposure() / 2);
    }
    if (shot.luma() < LEAST_TOP_LUMA) {
      throw new CameraFault(shot.black() ? Kind.BLACK : Kind.TOO_DARK);
    }
    return shot;
  }

  private static boolean isAsBefore(ManualCamera camera, Shot before) throws CameraFault {
    double change = Shot.take(camera, before.exposure()).luma() - before.luma();
    return Math.abs(change) < (before.luma() - FrameLuma.BLACK) / 10;
  }
}
