package nitsd.metering;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** A room, a face and a lamp, as a camera in manual mode sees them. */
public final class SimulatedOptics implements ManualCamera {
  public static final DoubleUnaryOperator REC_709 =
      light -> light < 0.018 ? 4.5 * light : 1.099 * Math.pow(light, 0.45) - 0.099;

  public double lux = 100;

  /** What the screen puts on the face. A tenth of it reaches the walls. */
  public double glowLux;

  public DoubleUnaryOperator tone = gamma(2.2);
  public int lateFrames;
  public int black = 16;
  public int white = 235;
  public int shortest = 1;

  /** The part of its error that a hidden automatic gain removes in each frame. */
  public double hiddenGainSpeed;

  public int frames;

  private final Random noise = new Random(1);
  private final Deque<Integer> pending = new ArrayDeque<>();
  private int asked = 156;
  private int inForce = 156;
  private double hiddenGain = 1;

  public static DoubleUnaryOperator gamma(double gamma) {
    return light -> Math.pow(light, 1 / gamma);
  }

  /** A new stream begins with what automatic exposure had chosen. */
  public void startStream() {
    pending.clear();
    inForce = (int) Math.max(1, Math.min(333, 30_000 / (lux + 1)));
  }

  @Override
  public int shortestExposure() {
    return shortest;
  }

  @Override
  public int longestExposure() {
    return 333;
  }

  @Override
  public int setExposure(int exposure) {
    asked = exposure;
    return exposure;
  }

  @Override
  public FrameLuma nextFrame() {
    frames++;
    pending.add(asked);
    if (pending.size() > lateFrames) {
      inForce = pending.remove();
    }
    double perLux = 0.18 / 30_000 * inForce;
    double wantedGain = Math.max(0.25, Math.min(16, 0.18 / (perLux * lux + 1e-9)));
    hiddenGain *= Math.pow(wantedGain / hiddenGain, hiddenGainSpeed);
    return FrameLuma.of(160, 120, (x, y) -> luma(perLux * hiddenGain * luxAt(x, y)));
  }

  private double luxAt(int x, int y) {
    if (x >= 40 && x < 120 && y >= 20) {
      return lux + glowLux;
    }
    boolean lamp = x >= 130 && y < 30;
    return (lux + glowLux / 10) * (lamp ? 40 : 0.6 + (x * 7 + y * 3) % 90 / 112.0);
  }

  private int luma(double light) {
    double level = tone.applyAsDouble(Math.min(1, light));
    return (int) Math.round(black + (white - black) * level) + noise.nextInt(3) - 1;
  }
}
