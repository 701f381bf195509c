package nitsd.device.led;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import nitsd.linux.Job;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import nitsd.linux.Worker;
import org.jspecify.annotations.Nullable;

/**
 * The keyboard's and the buttons' lights. Its methods belong to the loop's thread and only note
 * what is wanted; a thread of its own, asleep until then, talks to the devices.
 */
public final class Leds implements AutoCloseable {
  private static final long ANSWER_MS = 600;
  private static final long RETRY_MS = 3000;
  private static final int MAX_RETRIES = 5;
  private static final long CLOSING_MS = 200;

  private final Sysfs sysfs;
  private final Log log;
  private final Worker worker;
  private final Loop.Timer keyAnswered;
  private final CountDownLatch released = new CountDownLatch(1);
  private volatile LedSettings settings;
  private volatile OptionalInt keyboardBand = OptionalInt.empty();
  private volatile OptionalInt buttonsBand = OptionalInt.empty();
  private volatile boolean screenOn = true;
  private volatile boolean stale = true;
  private volatile boolean anyLight;
  private volatile int keyPresses;
  private int pressesCounted;
  private volatile @Nullable GuardWindow guard;
  private boolean away;
  private boolean bandChangedWhileAway;
  private OptionalDouble ambientLux = OptionalDouble.empty();

  public Leds(Loop loop, Sysfs sysfs, Log log, LedSettings settings) {
    this.sysfs = sysfs;
    this.log = log;
    this.settings = settings;
    keyAnswered = loop.timer(this::countPress);
    worker = loop.worker("leds", new Driver());
  }

  public synchronized void configure(LedSettings changed) {
    if (!changed.equals(settings)) {
      settings = changed;
      keyboardBand = OptionalInt.empty();
      buttonsBand = OptionalInt.empty();
      ambientLux.ifPresent(this::ambientLux);
      rescan();
    }
  }

  /** Takes the accepted ambient light. While none is given, the lights stay as they are. */
  public void ambientLux(double lux) {
    ambientLux = OptionalDouble.of(lux);
    OptionalInt keyboard = settings.keyboard().band(keyboardBand, lux);
    OptionalInt buttons = settings.buttons().band(buttonsBand, lux);
    if (!keyboard.equals(keyboardBand) || !buttons.equals(buttonsBand)) {
      bandChangedWhileAway |= away;
      keyboardBand = keyboard;
      buttonsBand = buttons;
      worker.wake();
    }
  }

  public void screen(boolean on) {
    if (on != screenOn) {
      guard = on ? GuardWindow.Cause.WAKE.at(sysfs.kernel().monotonicMs()) : null;
      screenOn = on;
      worker.wake();
    }
  }

  /** Somebody else has taken the seat. */
  public void login() {
    open(GuardWindow.Cause.LOGIN);
  }

  /** The machine has gone from mains to battery, or back. */
  public void powerChanged() {
    open(GuardWindow.Cause.POWER);
  }

  /** Whether the user is known to be away, so that an idle dimmer may hold the lights. */
  public void away(boolean isAway) {
    away = isAway;
    if (!isAway && bandChangedWhileAway) {
      bandChangedWhileAway = false;
      open(GuardWindow.Cause.RETURN);
    }
  }

  private void open(GuardWindow.Cause cause) {
    long nowMs = sysfs.kernel().monotonicMs();
    GuardWindow present = guard;
    // The other windows guard against less than one that is already open.
    boolean free = present == null || nowMs > present.endMs() || cause == GuardWindow.Cause.LOGIN;
    if (screenOn && free) {
      guard = cause.at(nowMs);
      worker.wake();
    }
  }

  /** Notes a press of one of the keyboard light's keys, which the desktop answers. */
  public void keyPressed() {
    guard = null;
    keyAnswered.after(ANSWER_MS);
  }

  private void countPress() {
    keyPresses = ++pressesCounted;
    worker.wake();
  }

  /** Looks again, because a light came or went. */
  public void rescan() {
    stale = true;
    worker.wake();
  }

  /** Waits a moment only if lights that went off with the screen must be put back. */
  @Override
  public void close() {
    keyAnswered.cancel();
    worker.stop();
    try {
      if (anyLight && !screenOn && !released.await(CLOSING_MS, TimeUnit.MILLISECONDS)) {
        log.warn("the keyboard's light was too slow to be turned on again");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Driver implements Job {
    private List<LedController> keyboards = List.of();
    private List<LedController> buttons = List.of();
    private int retries;

    @Override
    public long step() {
      if (stale) {
        stale = false;
        keyboards = find(settings.keyboard(), keyboards, keyPresses);
        buttons = find(settings.buttons(), buttons, 0);
        anyLight = !keyboards.isEmpty() || !buttons.isEmpty();
      }
      OptionalInt keyboardAt;
      OptionalInt buttonsAt;
      // A band means nothing to the lights of another table.
      synchronized (Leds.this) {
        if (stale) {
          return 0;
        }
        keyboardAt = keyboardBand;
        buttonsAt = buttonsBand;
      }
      long nowMs = sysfs.kernel().monotonicMs();
      boolean on = screenOn;
      GuardWindow latest = guard;
      GuardWindow open = anyLight && latest != null && nowMs <= latest.endMs() ? latest : null;
      boolean done = true;
      for (LedController light : keyboards) {
        done &= light.update(keyboardAt, on, keyPresses, open);
      }
      for (LedController light : buttons) {
        done &= light.update(buttonsAt, on, 0, open);
      }
      retries = done ? 0 : Math.min(retries + 1, MAX_RETRIES);
      if (open != null && done) {
        return open.pauseMs(nowMs);
      }
      return done ? WHEN_WOKEN : RETRY_MS << (retries - 1);
    }

    private List<LedController> find(LedTable table, List<LedController> before, int presses) {
      List<LedController> lights = new ArrayList<>();
      for (Led led : table.enabled() ? Led.matching(sysfs, table.device()) : List.<Led>of()) {
        if (led.trigger().isEmpty()) {
          lights.add(controllerFor(led, table, before, presses));
        }
      }
      for (LedController light : before) {
        if (!lights.contains(light)) {
          light.release();
        }
      }
      return lights;
    }

    private LedController controllerFor(
        Led led, LedTable table, List<LedController> known, int presses) {
      for (LedController light : known) {
        if (light.drives(led, table)) {
          return light;
        }
      }
      log.info(led.name() + " follows the light");
      return new LedController(sysfs, log, led, table, presses);
    }

    @Override
    public void end() {
      keyboards.forEach(LedController::release);
      buttons.forEach(LedController::release);
      released.countDown();
    }
  }
}
