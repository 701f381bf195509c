package nitsd.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import nitsd.curve.Curve;
import nitsd.curve.PanelCalibration;
import nitsd.curve.Slider;
import nitsd.curve.Spline;
import nitsd.learn.Lesson;
import nitsd.light.SamplingRequest;
import nitsd.policy.AutoBrightness;
import nitsd.policy.AutoBrightnessSettings;

/** A sensor, a screen and its keys around the automatic brightness, on virtual time. */
public final class Rig {
  /** The curve and panel on which the presets are compared. */
  public static final Curve CURVE =
      new Curve(
          new Spline(
              new double[] {0, 5, 20, 100, 400, 1000, 3000, 10_000},
              new double[] {10, 22, 45, 95, 160, 230, 330, 400}),
          true,
          3,
          PanelCalibration.typical(0));

  public static final AutoBrightnessSettings ANDROID =
      AutoBrightnessSettings.android().withCurve(CURVE);
  public static final AutoBrightnessSettings LAPTOP =
      AutoBrightnessSettings.laptop().withCurve(CURVE);

  /** In place of a period: read the sensor as the daemon does, at the pace that is asked for. */
  public static final int PACED = 0;

  /** A move of the screen's target, with the slider position that it reached. */
  public record Move(long timeMs, double position, double size) {}

  private final AutoBrightness automatic;
  private final int periodMs;
  private final List<Move> moves = new ArrayList<>();
  private long nowMs;
  private long readMs;
  private double position = Double.NaN;
  private long wakeUps;

  /** Starts at time 0 with the screen on. */
  public Rig(AutoBrightnessSettings settings, int periodMs) {
    this.automatic = new AutoBrightness(settings);
    this.periodMs = periodMs;
    automatic.enable(0);
  }

  public AutoBrightness automatic() {
    return automatic;
  }

  public long nowMs() {
    return nowMs;
  }

  /** The slider position of the target. */
  public double position() {
    return position;
  }

  /** How often a reading or a timer has woken the daemon's loop. */
  public long wakeUps() {
    return wakeUps;
  }

  /** The moves that the light has caused since the last call. */
  public List<Move> takeMoves() {
    List<Move> taken = List.copyOf(moves);
    moves.clear();
    return taken;
  }

  /** Lets time pass in steady light. */
  public Rig stay(double lux, long forMs) {
    return live(seconds -> lux, forMs);
  }

  /** Lets time pass in light that is a function of the seconds from now. */
  public Rig live(DoubleUnaryOperator light, long forMs) {
    long startMs = nowMs;
    readMs = periodMs == PACED ? readMs : nowMs;
    while (Math.min(readMs, automatic.dueMs().orElse(Long.MAX_VALUE)) < startMs + forMs) {
      nowMs = Math.min(readMs, automatic.dueMs().orElse(Long.MAX_VALUE));
      if (nowMs == readMs) {
        read(light.applyAsDouble((nowMs - startMs) / 1000.0));
      } else {
        wakeUps++;
        automatic.tick(nowMs);
      }
      show(true);
    }
    nowMs = startMs + forMs;
    return this;
  }

  private void read(double lux) {
    if (periodMs != PACED || !automatic.pace().isQuiet(lux)) {
      wakeUps++;
      automatic.sample(nowMs, lux);
    }
    SamplingRequest pace = automatic.pace();
    readMs = nowMs + (periodMs == PACED ? pace.periodMs() : periodMs);
  }

  /** A key press that leaves the slider here. */
  public Rig press(double newPosition) {
    automatic.correct(nowMs, nowMs, Slider.brightness(newPosition), Lesson.Cause.KEY);
    show(false);
    return this;
  }

  /** Turns the screen off, and on again later. */
  public Rig sleep(long forMs) {
    automatic.disable(nowMs);
    automatic.runTimeout(nowMs, true);
    nowMs += forMs;
    readMs = nowMs;
    position = Double.NaN;
    automatic.runTimeout(nowMs, false);
    automatic.enable(nowMs);
    return this;
  }

  private void show(boolean byLight) {
    if (automatic.brightness().isPresent()) {
      double brightness = automatic.brightness().getAsDouble();
      double next = Slider.position(brightness);
      if (next != position) {
        if (byLight && !Double.isNaN(position)) {
          moves.add(new Move(nowMs, next, Math.abs(next - position)));
        }
        position = next;
        automatic.shown(nowMs, brightness);
      }
    }
  }
}
