package nitsd.device.monitor;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import nitsd.curve.Slider;
import nitsd.device.backlight.BacklightDevice;
import nitsd.device.backlight.Levels;
import nitsd.device.backlight.PanelState;
import nitsd.linux.Loop;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a monitor is written, by whatever way: with no ramp, within its {@link WriteBudget}
 * for automatic changes, and with the user's own changes merged when they come quickly.
 */
public final class BudgetedBacklight implements BacklightDevice {
  /** A change that comes in two parts, as on waking, gets one write. */
  private static final long SETTLE_MS = 1000;

  private static final long USER_GAP_MS = 300;

  private final Loop loop;
  private final BacklightDevice device;
  private final Consumer<WriteBudget> spent;
  private final Loop.Timer timer;
  private WriteBudget budget;
  private OptionalDouble wanted = OptionalDouble.empty();
  private boolean byUser;
  private long userMayWriteMs;

  /**
   * @param spent hears of the budget after each write
   */
  public BudgetedBacklight(
      Loop loop, BacklightDevice device, WriteBudget budget, Consumer<WriteBudget> spent) {
    this.loop = loop;
    this.device = device;
    this.budget = budget;
    this.spent = spent;
    timer = loop.timer(this::flush);
    userMayWriteMs = loop.nowMs();
  }

  /** A write of the user's that is still waiting stays theirs, and free. */
  @Override
  public void show(double brightness, double sliderPerSecond, boolean asked) {
    byUser = asked || (byUser && wanted.isPresent());
    wanted = OptionalDouble.of(levels().reachable(brightness));
    if (byUser) {
      timer.at(userMayWriteMs);
    } else if (size() >= WriteBudget.SMALLEST_CHANGE) {
      timer.after(Math.max(SETTLE_MS, budget.waitMs(loop.kernel().wallMs(), size())));
    } else {
      cancel();
    }
  }

  /** Passes on a write of the user's that is waiting, and drops an automatic one. */
  public void finish() {
    if (byUser) {
      flush();
    }
    cancel();
  }

  /** Drops the write that is waiting, unless it is the user's. */
  public void cancelAutomatic() {
    if (!byUser) {
      cancel();
    }
  }

  /** Drops the write that is waiting. */
  public void cancel() {
    wanted = OptionalDouble.empty();
    timer.cancel();
  }

  private void flush() {
    if (wanted.isEmpty()) {
      return;
    }
    double brightness = wanted.getAsDouble();
    boolean changes = levels().level(brightness) != levels().level(device.state().brightness());
    cancel();
    userMayWriteMs = loop.nowMs() + USER_GAP_MS;
    // The user's write goes on even so, as the monitor's own buttons may have moved it.
    if (changes || byUser) {
      device.show(brightness, AT_ONCE, byUser);
    }
    if (changes) {
      budget = budget.afterWrite(loop.kernel().wallMs(), byUser);
      spent.accept(budget);
    }
  }

  private double size() {
    double now = Slider.position(device.state().brightness());
    return Math.abs(Slider.position(wanted.orElseThrow()) - now);
  }

  @Override
  public PanelState state() {
    return device.state();
  }

  @Override
  public Levels levels() {
    return device.levels();
  }

  @Override
  public @Nullable String problem() {
    return device.problem();
  }

  @Override
  public boolean hasPower() {
    return device.hasPower();
  }

  @Override
  public boolean answersKeys() {
    return device.answersKeys();
  }

  @Override
  public boolean isExternal() {
    return true;
  }

  @Override
  public void rewrite() {
    device.rewrite();
  }
}
