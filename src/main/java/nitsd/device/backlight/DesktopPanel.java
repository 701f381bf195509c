package nitsd.device.backlight;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalDouble;
import nitsd.linux.Loop;
import org.jspecify.annotations.Nullable;

/**
 * The built-in panel while the desktop owns its level. The level goes to the desktop, and the
 * device still answers for its power, its limits and the backlights that follow it.
 *
 * <p>What the desktop writes to the device teaches nothing. It shows only whether the desktop has
 * dimmed the screen, which neither GNOME nor Plasma announces. Both dim on top of our level, so
 * that level must not rise until the user is back.
 */
public final class DesktopPanel implements BacklightDevice {
  /** How far the desktop's writes may lag behind our steps. */
  private static final long LAG_MS = 5000;

  /** A level under this share of ours is no rounding error. */
  private static final double DIMMED = 0.95;

  /** A level that we stood at until then. */
  private record Earlier(long untilMs, int level) {}

  private final Loop loop;
  private final BacklightDevice device;
  private final DesktopBacklight desktop;
  private final Deque<Earlier> earlier = new ArrayDeque<>();
  private OptionalDouble wanted = OptionalDouble.empty();
  private double wantedRate = AT_ONCE;
  private int lastStep;
  private boolean present = true;
  private boolean dimmed;

  /** The device stands by from now on, until {@link #release}. */
  public static DesktopPanel over(Loop loop, BacklightDevice device, DesktopBacklight desktop) {
    DesktopPanel panel = new DesktopPanel(loop, device, desktop);
    device.standBy(true);
    desktop.onStep(panel::stepped);
    return panel;
  }

  private DesktopPanel(Loop loop, BacklightDevice device, DesktopBacklight desktop) {
    this.loop = loop;
    this.device = device;
    this.desktop = desktop;
    lastStep = device.state().level();
  }

  public void release() {
    desktop.halt();
    device.standBy(false);
  }

  public boolean isDimmed() {
    return dimmed;
  }

  /** Whether the user has touched the machine lately, or that is unknown. */
  public void presence(boolean isPresent) {
    present = isPresent;
    if (present) {
      undim();
    }
  }

  /** The desktop has told of a change of its own, so there is no rise of ours left to make. */
  public void changed() {
    wanted = OptionalDouble.empty();
    noteStep(desktop.state().level());
    device.standBy(true);
  }

  /** The device has gone from one brightness to another, and not by our own write. */
  public void written(double brightness, double replaced) {
    int level = levels().nearest(brightness);
    if (level == desktop.minLevel() && lastStep < level) {
      writeUnderMinimum();
    } else if (brightness > replaced && level >= DIMMED * lastStep) {
      undim();
    } else if (!present && !dimmed && brightness < replaced && level < DIMMED * lowestLately()) {
      dimmed = true;
      wanted.ifPresent(this::move);
    }
  }

  private void undim() {
    if (dimmed) {
      dimmed = false;
      // The desktop's own return is a jump, and this one is part of it.
      wanted.ifPresent(brightness -> desktop.show(brightness, AT_ONCE, false));
    }
  }

  @Override
  public void show(double brightness, double sliderPerSecond, boolean byUser) {
    wanted = OptionalDouble.of(brightness);
    wantedRate = sliderPerSecond;
    dimmed &= !byUser;
    move(brightness);
    if (lastStep > desktop.minLevel()) {
      device.show(brightness, sliderPerSecond, byUser);
    }
  }

  private void move(double brightness) {
    double limit = dimmed ? desktop.state().brightness() : 1;
    desktop.show(Math.min(brightness, limit), wantedRate, false);
  }

  private void stepped(int level) {
    noteStep(level);
    if (level <= desktop.minLevel() && desktop.minLevel() > 1) {
      writeUnderMinimum();
    } else {
      device.standBy(true);
    }
  }

  /** GNOME's range ends at 1 % of the levels. It takes any lower one for that, and leaves it be. */
  private void writeUnderMinimum() {
    device.standBy(false);
    device.show(levels().brightness(lastStep), AT_ONCE, false);
  }

  private void noteStep(int level) {
    forgetOldSteps();
    earlier.add(new Earlier(loop.nowMs(), lastStep));
    lastStep = level;
  }

  private int lowestLately() {
    forgetOldSteps();
    int lowest = lastStep;
    for (Earlier step : earlier) {
      lowest = Math.min(lowest, step.level());
    }
    return lowest;
  }

  private void forgetOldSteps() {
    while (!earlier.isEmpty() && earlier.getFirst().untilMs() < loop.nowMs() - LAG_MS) {
      earlier.removeFirst();
    }
  }

  /** The brightness is the one under the desktop's dimming, and the level is the device's own. */
  @Override
  public PanelState state() {
    PanelState real = device.state();
    return new PanelState(
        real.name(), real.key(), desktop.state().brightness(), real.level(), real.maxLevel());
  }

  @Override
  public Levels levels() {
    return device.levels();
  }

  @Override
  public boolean answersKeys() {
    return true;
  }

  @Override
  public @Nullable String problem() {
    return null;
  }

  @Override
  public boolean hasPower() {
    return device.hasPower();
  }

  @Override
  public void check() {
    device.check();
  }

  @Override
  public void blank(boolean dark) {
    device.blank(dark);
  }

  @Override
  public void liftFloor(boolean lifted) {
    device.liftFloor(lifted);
  }
}
