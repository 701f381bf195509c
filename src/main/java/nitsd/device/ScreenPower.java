package nitsd.device;

import java.util.function.BiConsumer;
import nitsd.device.backlight.BacklightDevice;
import nitsd.linux.Loop;
import org.jspecify.annotations.Nullable;

/**
 * Whether the screen is on, from sleep, the lid and the panel's power. The kernel announces no
 * change of power, so that is read with other events, and on a timer only where it has to be.
 */
public final class ScreenPower implements AutoCloseable {
  private static final long FIRST_POLL_MS = 125;
  private static final long POLL_WHILE_OFF_MS = 1000;
  private static final long POLL_WHILE_SENSING_MS = 20_000;

  private final Loop loop;

  private final boolean polled;
  private final BiConsumer<Boolean, ScreenCause> listener;
  private final Loop.Timer poll;
  private @Nullable BacklightDevice backlight;
  private @Nullable ScreenCause offBecause;
  private boolean asleep;
  private boolean lidShut;
  private boolean sensing;
  private long pollMs = FIRST_POLL_MS;
  private long readAtMs = Long.MIN_VALUE / 2;

  /** {@code polled} is false for plain files, whose changes are all announced. */
  public ScreenPower(Loop loop, boolean polled, BiConsumer<Boolean, ScreenCause> listener) {
    this.loop = loop;

    this.polled = polled;
    this.listener = listener;
    poll = loop.timer(this::refresh);
  }

  /** With no backlight, the screen counts as having power. */
  public void watch(@Nullable BacklightDevice device) {
    backlight = device;
  }

  public boolean isOn() {
    return offBecause == null;
  }

  public void asleep(boolean sleeping) {
    asleep = sleeping;
    pollMs = FIRST_POLL_MS;
    refresh();
  }

  public void lid(boolean shut) {
    if (shut != lidShut) {
      lidShut = shut;
      pollMs = FIRST_POLL_MS;
      refresh();
    }
  }

  /** While the sensor runs, it is worth a rare look to see whether it could rest. */
  public void sensing(boolean running) {
    if (running != sensing) {
      sensing = running;
      schedule();
    }
  }

  /** Reads the power unless that was done in the last second. */
  public void refreshIfStale() {
    if (loop.nowMs() - readAtMs >= POLL_WHILE_OFF_MS) {
      refresh();
    }
  }

  /** Reports the screen going off, but leaves its coming on for later. */
  public void noticeOff() {
    if (isOn()) {
      refresh();
    }
  }

  public void refresh() {
    ScreenCause cause = read();
    if (cause == null && offBecause != null && backlight != null) {
      // What was written in the dark is reported as such.
      backlight.check();
    }
    ScreenCause before = offBecause;
    offBecause = cause;
    schedule();
    if (cause != null && before == null) {
      listener.accept(false, cause);
    } else if (cause == null && before != null) {
      listener.accept(true, before);
    }
  }

  private @Nullable ScreenCause read() {
    readAtMs = loop.nowMs();
    if (asleep) {
      return ScreenCause.SLEEP;
    }
    if (lidShut && (backlight == null || !backlight.isExternal())) {
      return ScreenCause.LID;
    }
    return backlight == null || backlight.hasPower() ? null : ScreenCause.PANEL_POWER;
  }

  private void schedule() {
    if (polled && offBecause == ScreenCause.PANEL_POWER) {
      poll.after(pollMs);
      pollMs = Math.min(2 * pollMs, POLL_WHILE_OFF_MS);
    } else if (polled && isOn() && sensing && !lidShut) {
      poll.after(POLL_WHILE_SENSING_MS);
    } else {
      poll.cancel();
    }
  }

  @Override
  public void close() {
    poll.cancel();
  }
}
