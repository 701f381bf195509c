package nitsd.device.led;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import nitsd.linux.Errno;
import nitsd.linux.Log;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/**
 * Drives one light. Reading it can cost a firmware call, so it is read only when the band changes,
 * when the screen goes off or on, after its own key, and during a {@link GuardWindow}.
 *
 * <p>Whatever somebody else sets at other times therefore stands for as long as the band does. A
 * level chosen with the light's own key is also kept for whenever that band returns.
 */
final class LedController {
  /** Whoever writes a third time in one window means it. */
  private static final int MAX_UNDOS = 2;

  /** From here on, a program that keeps the level as a percentage may write back a neighbour. */
  private static final int FINE_MAX_LEVEL = 32;

  private final Sysfs sysfs;
  private final Log log;
  private final Led led;
  private final LedTable table;
  private final Map<Integer, Integer> chosenByBand = new HashMap<>();
  private OptionalInt band = OptionalInt.empty();

  /** The level that we last set or accepted, and the one before it. */
  private OptionalInt level = OptionalInt.empty();

  private OptionalInt earlierLevel = OptionalInt.empty();

  /** What the light gets back with the screen. Empty if that is up to whoever turned it off. */
  private OptionalInt levelBeforeOff = OptionalInt.empty();

  /** Whether we would defend {@link #level}, and do not merely know it. */
  private boolean levelIsOurs;

  private OptionalInt firmwareLevel = OptionalInt.empty();
  private @Nullable GuardWindow window;
  private int undos;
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
   * @param guard the window that is open now, if any
   * @return false if it should be tried again
   */
  boolean update(OptionalInt newBand, boolean on, int presses, @Nullable GuardWindow guard) {
    if (on == screenOn && !(on && hasNews(newBand, presses, guard))) {
      return true;
    }
    int read = sysfs.number(led.brightnessFile());
    if (read < 0) {
      return failed(read);
    }
    int found = isRounded(read, level) ? level.getAsInt() : read;
    boolean byKey = noteChoice(found, presses, guard);
    OptionalInt ours = on ? levelFor(newBand, found, byKey, guard) : OptionalInt.of(0);
    int wanted = ours.orElse(found);
    int result = wanted == found ? 0 : sysfs.write(led.brightnessFile(), Integer.toString(wanted));
    if (result < 0) {
      return failed(result);
    }
    levelBeforeOff = on || isOffByAnother(found) ? OptionalInt.empty() : OptionalInt.of(found);
    band = on ? newBand : band;
    earlierLevel = level.equals(OptionalInt.of(wanted)) ? earlierLevel : level;
    levelIsOurs = ours.isPresent();
    level = OptionalInt.of(wanted);
    screenOn = on;
    keyPresses = presses;
    complained = false;
    return true;
  }

  private boolean hasNews(OptionalInt newBand, int presses, @Nullable GuardWindow guard) {
    return !newBand.equals(band)
        || (presses != keyPresses && band.isPresent())
        || (guard != null && level.isPresent());
  }

  private boolean isOffByAnother(int found) {
    return found == 0 && !(levelIsOurs && level.equals(OptionalInt.of(0)));
  }

  /** Whether this is that level, as a program that keeps a percentage would write it back. */
  private boolean isRounded(int found, OptionalInt known) {
    if (known.isEmpty()) {
      return false;
    }
    boolean fine = led.maxLevel() >= FINE_MAX_LEVEL && found > 0 && known.getAsInt() > 0;
    return Math.abs(found - known.getAsInt()) <= (fine ? Math.ceil(led.maxLevel() / 100.0) : 0);
  }

  /** Remembers the level if the light's own key set it, and says whether it did. */
  private boolean noteChoice(int found, int presses, @Nullable GuardWindow guard) {
    boolean byFirmware = takeFirmwareChange(found);
    boolean byKey = presses != keyPresses || byFirmware;
    // Firmware also changes the light by itself, on waking and when the power changes.
    boolean doubtful = presses == keyPresses && guard != null;
    if (byKey && !doubtful && band.isPresent() && (screenOn || found > 0)) {
      chosenByBand.put(band.getAsInt(), found);
    }
    return byKey;
  }

  /**
   * A key that the firmware answers itself sends no event, but leaves its level in a file. An old
   * level there proves nothing, as an idle dimmer may since have written the same.
   */
  private boolean takeFirmwareChange(int found) {
    int read = sysfs.number(led.folder().resolve("brightness_hw_changed"));
    OptionalInt before = firmwareLevel;
    firmwareLevel = read < 0 ? before : OptionalInt.of(read);
    return read == found && !firmwareLevel.equals(before) && found != level.orElse(found);
  }

  /** The level that we want while the screen is on; empty to leave the light as it is. */
  private OptionalInt levelFor(
      OptionalInt newBand, int found, boolean byKey, @Nullable GuardWindow guard) {
    if (newBand.isPresent() && !newBand.equals(band) && !(byKey && band.isEmpty())) {
      int byTable = table.level(newBand.getAsInt(), led.maxLevel());
      return OptionalInt.of(chosenByBand.getOrDefault(newBand.getAsInt(), byTable));
    }
    if (byKey && (screenOn || found > 0)) {
      return OptionalInt.of(found);
    }
    if (!screenOn) {
      return levelBeforeOff;
    }
    return levelIsOurs && (found == level.getAsInt() || takeUndo(found, guard))
        ? level
        : OptionalInt.empty();
  }

  private boolean takeUndo(int found, @Nullable GuardWindow guard) {
    if (guard == null
        || !guard.undoes(sysfs.kernel().monotonicMs(), isRounded(found, earlierLevel))) {
      return false;
    }
    undos = guard.equals(window) ? undos + 1 : 1;
    window = guard;
    return undos <= MAX_UNDOS;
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
    if (levelBeforeOff.orElse(0) > 0 && sysfs.number(led.brightnessFile()) == 0) {
      sysfs.write(led.brightnessFile(), Integer.toString(levelBeforeOff.getAsInt()));
    }
    levelBeforeOff = OptionalInt.empty();
  }
}
