package nitsd.daemon;

import java.nio.file.Path;
import java.util.Map;
import nitsd.linux.ClockJumps;
import nitsd.linux.FolderWatch;
import nitsd.linux.Loop;
import org.jspecify.annotations.Nullable;

/**
 * An alarm on the wall clock. It also rings when the machine resumes, the clock is set or the time
 * zone may have changed. While it is not set it holds no descriptor and causes no wake-up.
 */
final class WallClockAlarm {
  /** Bounds the delay where a notice from the kernel fails to come. */
  private static final long MAX_WAIT_MS = 60_000;

  private final Loop loop;
  private final Map<Path, Integer> zoneFolder;
  private final Runnable ring;
  private final Loop.Timer timer;
  private final FolderWatch zone;
  private @Nullable ClockJumps jumps;

  /** The action must set the alarm again if it wants to be called again. */
  WallClockAlarm(Loop loop, Path root, Runnable ring) {
    this.loop = loop;
    this.ring = ring;
    zoneFolder = Map.of(root.resolve("etc"), FolderWatch.CONTENTS);
    timer = loop.timer(ring);
    zone = new FolderWatch(loop, (folder, name, inPlace) -> changed(name));
  }

  /** Rings at this time or sooner. {@code Long.MAX_VALUE} switches it off. */
  void ringBy(long epochMs) {
    if (epochMs != Long.MAX_VALUE) {
      if (jumps == null) {
        jumps = new ClockJumps(loop, ring);
        zone.follow(zoneFolder);
      }
      timer.after(Math.min(epochMs - loop.kernel().wallMs(), MAX_WAIT_MS));
    } else if (jumps != null) {
      timer.cancel();
      zone.close();
      jumps.close();
      jumps = null;
    }
  }

  private void changed(String name) {
    if (name.isEmpty()) {
      zone.follow(zoneFolder);
    }
    if (name.isEmpty() || name.equals("localtime") || name.equals("timezone")) {
      timer.after(0);
    }
  }
}
