package nitsd.device.backlight;

import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import nitsd.curve.Slider;
import nitsd.linux.Loop;
import nitsd.policy.Ramp;
import org.jspecify.annotations.Nullable;

/**
 * A backlight whose level the desktop owns. Each step of a ramp goes to the desktop as a fraction
 * of its slider, which is linear in raw levels from {@code minLevel} to the highest.
 */
public final class DesktopBacklight implements BacklightDevice {
  private final Loop loop;
  private final PanelState identity;
  private final Supplier<Levels> levels;
  private final int minLevel;
  private final DoubleConsumer desktop;
  private final Loop.Timer next;
  private IntConsumer stepped = step -> {};
  private @Nullable Ramp ramp;
  private int target;
  private int level;
  private boolean sent;

  /**
   * @param start the backlight's names, and its level now
   */
  public DesktopBacklight(
      Loop loop, PanelState start, Supplier<Levels> levels, int minLevel, DoubleConsumer desktop) {
    this.loop = loop;
    this.levels = levels;
    this.minLevel = minLevel;
    this.desktop = desktop;
    identity = start;
    level = start.level();
    next = loop.timer(this::step);
  }

  /** Hears each level that is sent. */
  void onStep(IntConsumer listener) {
    stepped = listener;
  }

  int minLevel() {
    return minLevel;
  }

  /** Whether the level is at or under the lower end of the desktop's slider. */
  public boolean isAtMinimum() {
    return level <= minLevel;
  }

  /** The desktop says that it has moved there. That ends our move. Returns the brightness. */
  public double changed(double fraction) {
    halt();
    level = minLevel + (int) Math.round(fraction * (identity.maxLevel() - minLevel));
    sent = true;
    return levels().brightness(level);
  }

  /** Drops the move where it is. */
  public void halt() {
    ramp = null;
    next.cancel();
  }

  @Override
  public PanelState state() {
    return new PanelState(
        identity.name(), identity.key(), levels().brightness(level), level, identity.maxLevel());
  }

  @Override
  public Levels levels() {
    return levels.get();
  }

  @Override
  public void show(double brightness, double sliderPerSecond, boolean byUser) {
    Levels range = levels();
    // A level that the user chose on the desktop stays, even outside our range.
    int to = sent && range.nearest(brightness) == level ? level : range.level(brightness);
    Ramp old = ramp;
    if (old == null ? to == level && sent : to == target && sliderPerSecond <= old.perSecond()) {
      return;
    }
    long nowMs = loop.nowMs();
    double from = old == null ? range.position(level) : old.positionAt(nowMs);
    long startMs = old == null ? nowMs - Ramp.STEP_MS : nowMs;
    ramp = new Ramp(from, range.position(to), sliderPerSecond, startMs);
    target = to;
    next.after(0);
  }

  private void step() {
    Ramp move = ramp;
    if (move == null) {
      return;
    }
    long nowMs = loop.nowMs();
    boolean last = nowMs >= move.timeOf(move.to());
    int reached = last ? target : levels().level(Slider.brightness(move.positionAt(nowMs)));
    if (last) {
      ramp = null;
    } else {
      next.after(Ramp.STEP_MS);
    }
    if (reached != level || !sent) {
      level = reached;
      sent = true;
      desktop.accept(Math.max(0, level - minLevel) / Math.max(1.0, identity.maxLevel() - minLevel));
      stepped.accept(level);
    }
  }

  @Override
  public boolean answersKeys() {
    return true;
  }

  /** The companion withdraws a display that it cannot set. */
  @Override
  public @Nullable String problem() {
    return null;
  }
}
