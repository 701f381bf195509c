package nitsd.device.backlight;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import nitsd.linux.Loop;

/**
 * Keeps a panel out of the highest levels where its driver wraps round to darkness, which shows in
 * {@code actual_brightness}. It does so whoever set the level, since nobody wants that darkness.
 */
final class DarkTopGuard {
  /** Below this part of the range, a reading of 0 is put down to the file and not to the panel. */
  static final int LOWEST_PART = 4;

  private static final long SETTLE_MS = 200;

  /**
   * One look can mislead: when amdgpu cannot ask the panel, it gives the level that was written.
   */
  private static final long SECOND_LOOK_MS = 1500;

  /** Wrapping is an overflow in a driver's arithmetic, which a few coarse levels do not cause. */
  private static final int MIN_MAX = 100;

  /** A higher level that reads this many times less than a lower one has wrapped round. */
  private static final int WRAP_RATIO = 8;

  /** From this share of the range, a level that was lit before is looked at all the same. */
  private static final double TOP_SHARE = 0.85;

  private final Backlight.Host host;
  private final Backlight backlight;
  private final BacklightInfo device;
  private final BooleanSupplier powered;
  private final Runnable limitChanged;
  private final Loop.Timer timer;
  private final LitLevelSearch search;
  private final LitLevelFile file;
  private final boolean applies;
  private OptionalInt stored;
  private int brightestLevel;
  private int brightestReading;
  private boolean secondLookDue;
  private boolean awaitsPower;

  /** Where the panel was when the search began, and goes back to if that comes to nothing. */
  private int levelBeforeSearch;

  DarkTopGuard(
      Backlight.Host host, Backlight backlight, BooleanSupplier powered, Runnable limitChanged) {
    this.host = host;
    this.backlight = backlight;
    this.powered = powered;
    this.limitChanged = limitChanged;
    device = backlight.device();
    timer = host.loop().timer(this::look);
    applies = device.max() >= MIN_MAX && !device.external() && !host.dryRun();
    search = new LitLevelSearch(device.max());
    file = new LitLevelFile(host.sysfs(), device);
    stored = applies ? file.load() : OptionalInt.empty();
    stored.ifPresent(search::assume);
  }

  /** The levels, less those that may be dark. */
  Levels limit(Levels levels) {
    return levels.withCeiling(search.ceiling().orElse(levels.ceiling()));
  }

  /** Call it whenever the level has come to rest. */
  void settled() {
    awaitsPower = false;
    if (isWorthALook()) {
      secondLookDue = isNearTheTop(backlight.level());
      timer.after(SETTLE_MS);
    }
  }

  /** Call it whenever the panel is seen to have power. It makes up for a look that found it off. */
  void sawPower() {
    if (awaitsPower) {
      settled();
    }
  }

  void cancel() {
    timer.cancel();
  }

  private boolean isWorthALook() {
    int level = backlight.level();
    return applies
        && level >= device.max() / LOWEST_PART
        && (level > brightestLevel || isNearTheTop(level));
  }

  private boolean isNearTheTop(int level) {
    return level >= TOP_SHARE * device.max() || search.ceiling().equals(OptionalInt.of(level));
  }

  private void look() {
    if (!isWorthALook() || backlight.isMoving()) {
      return;
    }
    awaitsPower = !powered.getAsBoolean();
    if (!awaitsPower) {
      Path actual = device.folder().resolve("actual_brightness");
      int level = backlight.level();
      backlight.queue().submit(() -> host.sysfs().number(actual), read -> looked(level, read));
    }
  }

  private void looked(int level, int reading) {
    if (level != backlight.level() || backlight.isMoving()) {
      return;
    }
    if (secondLookDue && !timer.isSet()) {
      secondLookDue = false;
      timer.after(SECOND_LOOK_MS);
    }
    if (reading >= 0) {
      judge(level, reading);
    }
  }

  private void judge(int level, int reading) {
    OptionalInt before = search.ceiling();
    if (before.isEmpty() || search.result().isPresent()) {
      levelBeforeSearch = level;
    }
    if (reading == 0 || (level > brightestLevel && reading < brightestReading / WRAP_RATIO)) {
      search.sawDark(level, Math.max(device.max() / LOWEST_PART, backlight.levels().floor()));
    } else {
      search.sawLit(level);
      brightestReading = level >= brightestLevel ? reading : brightestReading;
      brightestLevel = Math.max(level, brightestLevel);
    }
    OptionalInt ceiling = search.ceiling();
    boolean heldDown = before.equals(OptionalInt.of(level));
    int next = ceiling.orElse(Math.max(level, levelBeforeSearch));
    if (next < level || (heldDown && next > level)) {
      backlight.overrule(next);
    }
    if (!ceiling.equals(before)) {
      limitChanged.run();
    }
    // A search also ends by finding its last ceiling lit, which changes no limit.
    remember();
  }

  private void remember() {
    OptionalInt result = search.result();
    if (result.equals(stored) || (result.isEmpty() && search.ceiling().isPresent())) {
      return;
    }
    stored = result;
    backlight.queue().submit(() -> file.save(result), saved -> {});
    if (result.isEmpty()) {
      host.log().info("backlight " + device.name() + " is no longer dark at its highest levels");
      return;
    }
    host.log()
        .warn(
            "backlight "
                + device.name()
                + " goes dark above level "
                + result.getAsInt()
                + ", so nitsd stays at or below that until the kernel changes. To keep to it on"
                + " every kernel, set ceiling_level = "
                + result.getAsInt()
                + " under [backlight.devices.\""
                + device.name()
                + "\"]");
  }
}
