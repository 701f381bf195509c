package nitsd.device.led;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import nitsd.linux.Job;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import nitsd.linux.Worker;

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
  private volatile int keyboardBand = LedTable.NO_BAND;
  private volatile int buttonsBand = LedTable.NO_BAND;
  private volatile boolean screenOn = true;
  private volatile boolean stale = true;
  private volatile boolean anyLamp;
  private volatile int keyPresses;
  private int pressesCounted;
  private double ambientLux = Double.NaN;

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
      keyboardBand = LedTable.NO_BAND;
      buttonsBand = LedTable.NO_BAND;
      ambientLux(ambientLux);
      rescan();
    }
  }

  /** Takes the accepted ambient light. While none is given, the lights stay as they are. */
  public void ambientLux(double lux) {
    if (Double.isNaN(lux)) {
      return;
    }
    ambientLux = lux;
    int keyboard = settings.keyboard().band(keyboardBand, lux);
    int buttons = settings.buttons().band(buttonsBand, lux);
    if (keyboard != keyboardBand || buttons != buttonsBand) {
      keyboardBand = keyboard;
      buttonsBand = buttons;
      worker.wake();
    }
  }

  public void screen(boolean on) {
    if (on != screenOn) {
      screenOn = on;
      worker.wake();
    }
  }

  /** Notes a press of one of the keyboard light's keys, which the desktop answers. */
  public void keyPressed() {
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
      if (anyLamp && !screenOn && !released.await(CLOSING_MS, TimeUnit.MILLISECONDS)) {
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
        anyLamp = !keyboards.isEmpty() || !buttons.isEmpty();
      }
      int keyboardAt;
      int buttonsAt;
      // A band means nothing to the lamps of another table.
      synchronized (Leds.this) {
        if (stale) {
          return 0;
        }
        keyboardAt = keyboardBand;
        buttonsAt = buttonsBand;
      }
      boolean done = true;
      for (LedController lamp : keyboards) {
        done &= lamp.update(keyboardAt, screenOn, keyPresses);
      }
      for (LedController lamp : buttons) {
        done &= lamp.update(buttonsAt, screenOn, 0);
      }
      retries = done ? 0 : Math.min(retries + 1, MAX_RETRIES);
      return done ? WHEN_WOKEN : RETRY_MS << (retries - 1);
    }

    private List<LedController> find(LedTable table, List<LedController> before, int presses) {
      List<LedController> lamps = new ArrayList<>();
      for (Led led : table.enabled() ? Led.matching(sysfs, table.device()) : List.<Led>of()) {
        if (led.trigger().isEmpty()) {
          lamps.add(lampFor(led, table, before, presses));
        }
      }
      for (LedController lamp : before) {
        if (!lamps.contains(lamp)) {
          lamp.release();
        }
      }
      return lamps;
    }

    private LedController lampFor(Led led, LedTable table, List<LedController> known, int presses) {
      for (LedController lamp : known) {
        if (lamp.drives(led, table)) {
          return lamp;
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
