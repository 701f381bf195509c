package nitsd.cli.hardware;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import nitsd.control.Client;
import nitsd.control.Message;
import nitsd.curve.Slider;
import nitsd.device.backlight.BacklightInfo;
import nitsd.device.backlight.BacklightSettings;
import nitsd.device.backlight.Levels;
import nitsd.linux.Errno;
import nitsd.linux.Sysfs;
import nitsd.text.BadInput;
import nitsd.text.Failure;
import nitsd.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * Blinks backlights, so that the user can see which one lights the screen. One that the daemon
 * drives is blinked by the daemon, as a hold, which it neither learns nor lets outlive us.
 */
final class Blink {
  private static final int BLINKS = 2;
  private static final long HALF_BLINK_MS = 700;

  /** How far a blink goes on the slider. It goes up where it can: down may be black. */
  private static final double SWING = 0.3;

  private static final double HIGHEST = 0.95;

  private final Sysfs sysfs;
  private final BacklightSettings settings;
  private final DaemonView daemon;
  private final PrintStream progress;
  private final LongConsumer pause;
  private @Nullable Path changed;
  private int levelBefore;
  private boolean stopped;

  Blink(
      Sysfs sysfs,
      BacklightSettings settings,
      DaemonView daemon,
      PrintStream progress,
      LongConsumer pause) {
    this.sysfs = sysfs;
    this.settings = settings;
    this.daemon = daemon;
    this.progress = progress;
    this.pause = pause;
  }

  static long durationMs(int backlights) {
    return backlights * (2L * BLINKS + 1) * HALF_BLINK_MS;
  }

  void run(Section section, List<BacklightInfo> backlights) {
    if (!daemon.trouble().isEmpty()) {
      section.fault(
          "refused",
          "Nothing was blinked: a daemon that does not answer might take it for a lesson.",
          "Restart or stop the daemon.");
      return;
    }
    for (BacklightInfo backlight : backlights) {
      blink(section, backlight);
    }
  }

  private void blink(Section section, BacklightInfo backlight) {
    String name = backlight.name();
    Path file = backlight.folder().resolve("brightness");
    Levels levels = Levels.of(backlight, settings.tuningFor(name));
    int level = sysfs.number(file);
    int other = contrast(levels, level);
    if (level <= 0 || other == level) {
      section.warning(
          "skipped",
          name + " was not blinked: it is off, unreadable, or has no second level to use.",
          "If it is off, give it a level first:\necho "
              + levels.level(0.25)
              + " | sudo tee "
              + file);
      return;
    }
    progress.println("Blinking " + Printable.of(name) + ". Watch the screen.");
    pause.accept(HALF_BLINK_MS);
    String refusal =
        daemon.drives(name) ? throughDaemon(levels, level, other) : directly(file, level, other);
    if (refusal.isEmpty()) {
      section.ok(
          "blinked",
          "Blinked " + name + ". If the screen did, this is the right backlight.device.");
    } else {
      section.fault(
          "refused",
          name + " could not be blinked: " + refusal,
          "Try with more permissions:\nsudo nitsd doctor --blink");
    }
  }

  private static int contrast(Levels levels, int level) {
    double position = Slider.position(levels.brightness(level));
    int up = levels.level(Slider.brightness(Math.min(HIGHEST, position + SWING)));
    int down = levels.level(Slider.brightness(Math.max(0, position - SWING)));
    boolean roomAbove = Slider.position(levels.brightness(up)) - position >= SWING / 2;
    if (roomAbove || (down >= level && up > level)) {
      return up;
    }
    return down < level ? down : Math.min(level + 1, levels.ceiling());
  }

  private String throughDaemon(Levels levels, int level, int other) {
    try (Client client = Client.connect(sysfs.root().folder())) {
      for (int i = 0; i < 2 * BLINKS; i++) {
        double percent = Slider.percent(levels.brightness(i % 2 == 0 ? other : level));
        client.ask(Message.request("hold").put("percent", percent));
        pause.accept(HALF_BLINK_MS);
      }
      client.ask(Message.request("release"));
      return "";
    } catch (IOException | BadInput | Failure e) {
      return String.valueOf(e.getMessage());
    }
  }

  private String directly(Path file, int level, int other) {
    try {
      for (int i = 0; i < BLINKS; i++) {
        int result = change(file, level, other);
        if (result == 0) {
          pause.accept(HALF_BLINK_MS);
          result = restore();
        }
        if (result < 0) {
          return Errno.describe(result);
        }
        pause.accept(HALF_BLINK_MS);
      }
      return "";
    } finally {
      restore();
    }
  }

  /** The kernel stores a level even when the driver then fails, so any attempt must be undone. */
  private synchronized int change(Path file, int level, int other) {
    if (stopped) {
      return -Errno.EINTR;
    }
    changed = file;
    levelBefore = level;
    return sysfs.write(file, Integer.toString(other));
  }

  private synchronized int restore() {
    int result = changed == null ? 0 : sysfs.write(changed, Integer.toString(levelBefore));
    changed = result == 0 ? null : changed;
    return result;
  }

  /** Puts the level back and blinks no more. Any thread may call it. */
  synchronized void stop() {
    stopped = true;
    restore();
  }
}
