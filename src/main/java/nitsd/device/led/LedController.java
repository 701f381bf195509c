package nitsd.device.led;

import java.util.HashMap;
import java.util.Map;
import nitsd.linux.Errno;
import nitsd.linux.Log;
import nitsd.linux.Sysfs;

/**
 * Drives one light. Reading it can cost a firmware call, so it is read only just before it would be
 * written: when the band changes, or the screen goes off or on. Its own key is the only other
 * cause.
 *
 * <p>Whatever somebody else sets therefore stands for as long as the band does. A level chosen with
 * the light's own key is also kept for whenever that band returns.
 */
final class LedController {
  private static final int UNKNOWN = -1;

  private final Sysfs sysfs;
  private final Log log;
  private final Led led;
  private final LedTable table;
  private final Map<Integer, Integer> chosenByBand = new HashMap<>();
  private int band = LedTable.NO_BAND;
  private int level = UNKNOWN;
  private int levelBeforeOff;
  private int keyPresses;
  private boolean screenOn = true;
  private boolean complained;

  LedController(Sysfs sysfs, Log log, Led led, LedTable table, int keyPresses) {
    this.sysfs = sysfs;
    this.log = log;
    this.led = led;
    this.table = table;
    this.keyPresses = keyPresses;
  }

  boolean drives(Led other, LedTable by) {
    return led.equals(other) && table.equals(by);
  }

  /**
   * Brings the light up to date.
   *
   * @param presses how often its keys have been pressed so far
   * @return false if it should be tried again
   */
  boolean update(int newBand, boolean on, int presses) {
    if (on == screenOn && !(on && hasNews(newBand, presses))) {
      return true;
    }
    int found = sysfs.number(led.brightnessFile());
    if (found < 0) {
      return failed(found);
    }
    boolean byKey = noteChoice(found, presses);
    int wanted = on ? levelFor(newBand, found, byKey) : 0;
    int result = wanted == found ? 0 : sysfs.write(led.brightnessFile(), Integer.toString(wanted));
    if (result < 0) {
      return failed(result);
    }
    levelBeforeOff = on ? 0 : found;
    band = on ? newBand : band;
    level = wanted;
    screenOn = on;
    keyPresses = presses;
    complained = false;
    return true;
  }

  private boolean hasNews(int newBand, int presses) {
    return newBand != band || (presses != keyPresses && band != LedTable.NO_BAND);
  }

  /** Remembers the level if the light's own key set it, and says whether it did. */
  private boolean noteChoice(int found, int presses) {
    boolean byKey = presses != keyPresses || (found != level && setByFirmwareKey(found));
    if (byKey && band != LedTable.NO_BAND && (screenOn || found > 0)) {
      chosenByBand.put(band, found);
    }
    return byKey;
  }

  private int levelFor(int newBand, int found, boolean byKey) {
    boolean keyCameFirst = byKey && band == LedTable.NO_BAND;
    if (newBand != band && newBand != LedTable.NO_BAND && !keyCameFirst) {
      return chosenByBand.getOrDefault(newBand, table.level(newBand, led.maxLevel()));
    }
    // A light that somebody else turned off is theirs to turn on again.
    return levelBeforeOff == 0 || (byKey && found > 0) ? found : levelBeforeOff;
  }

  /** A key that the firmware answers itself sends no event, but leaves its level here. */
  private boolean setByFirmwareKey(int found) {
    return level != UNKNOWN && sysfs.number(led.folder().resolve("brightness_hw_changed")) == found;
  }

  private boolean failed(int result) {
    if (!complained) {
      complained = true;
      log.warn("cannot set " + led.name() + ": " + Errno.describe(result));
    }
    return Errno.isDenied(result) || result == -Errno.ENOENT;
  }

  /** Undoes our switching it off with the screen. */
  void release() {
    if (levelBeforeOff > 0 && sysfs.number(led.brightnessFile()) == 0) {
      sysfs.write(led.brightnessFile(), Integer.toString(levelBeforeOff));
    }
    levelBeforeOff = 0;
  }
}
