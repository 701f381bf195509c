package nitsd.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The states that last only as long as their cause, and what ends each of them. */
final class TemporaryOverrides {
  static final long BOOST_MS = 5_000;

  /** A slider that has gone this long without moving or being set was dropped. */
  static final long PREVIEW_MS = 10_000;

  /** Calibration may be stopped in the dark, so its leave to pass the floor runs out. */
  static final long BELOW_FLOOR_MS = 10_000;

  private record Timed(double brightness, long endMs) {}

  /** The preview of a brightness, or of an adjustment. */
  private record Drag(Event.Temporary event, long endMs) {}

  /** The newest is last, and wins. */
  private final List<Event.Hold> holds = new ArrayList<>();

  private @Nullable Timed boost;
  private @Nullable Drag preview;
  private @Nullable Timed pause;
  private Event.@Nullable Hold changedHold;
  private long belowFloorEndMs = Long.MAX_VALUE;
  private boolean dim;
  private boolean doze;

  /** {@code steady} is the brightness that a pause freezes. */
  void handle(long nowMs, Event.Temporary event, double steady) {
    if (event instanceof Event.Pause asked) {
      pause = new Timed(asked.brightness().orElse(steady), nowMs + asked.durationMs());
    } else if (event instanceof Event.Resume) {
      endPause();
    } else if (event instanceof Event.Preview || event instanceof Event.PreviewAdjustment) {
      wake();
      preview = new Drag(event, nowMs + PREVIEW_MS);
    } else if (event instanceof Event.Hold hold) {
      release(hold.holder());
      holds.add(hold);
      belowFloorEndMs = hold.belowFloor() ? nowMs + BELOW_FLOOR_MS : belowFloorEndMs;
    } else if (event instanceof Event.Release released) {
      release(released.holder());
    } else if (event instanceof Event.Boost) {
      wake();
      boost = new Timed(1, nowMs + BOOST_MS);
    } else if (event instanceof Event.Dim asked) {
      dim = asked.on();
    } else if (event instanceof Event.Doze asked) {
      doze = asked.on();
    } else {
      throw new UnhandledEvent(event);
    }
  }

  /** The events that would start the states now in force. */
  List<Event> snapshot(long nowMs) {
    List<Event> events = new ArrayList<>();
    if (pause != null) {
      long leftMs = Math.max(0, pause.endMs() - nowMs);
      events.add(new Event.Pause(leftMs, OptionalDouble.of(pause.brightness())));
    }
    for (Event.Hold hold : holds) {
      events.add(hold);
      if (hold.equals(changedHold)) {
        events.add(new Event.UserSet(hold.brightness(), Event.Via.COMMAND));
      }
    }
    if (boost != null) {
      events.add(new Event.Boost());
    }
    if (preview != null) {
      events.add(preview.event());
    }
    if (dim) {
      events.add(new Event.Dim(true));
    }
    if (doze) {
      events.add(new Event.Doze(true));
    }
    return events;
  }

  void endPreview() {
    preview = null;
  }

  void endPause() {
    pause = null;
  }

  /** Ends what any sign of the user ends, and says whether there was such a state. */
  boolean wake() {
    boolean any = dim || doze || boost != null || preview != null;
    dim = false;
    doze = false;
    boost = null;
    preview = null;
    return any;
  }

  void endAll() {
    wake();
    holds.clear();
    pause = null;
  }

  /** Gives the user's choice to the hold or the pause in force, if there is one. */
  boolean applyToHoldOrPause(double brightness) {
    Event.Hold hold = hold();
    if (hold != null) {
      changedHold = new Event.Hold(hold.holder(), brightness, false);
      holds.set(holds.size() - 1, changedHold);
    } else if (pause != null) {
      pause = new Timed(brightness, pause.endMs());
    }
    return hold != null || pause != null;
  }

  long dueMs() {
    return Math.min(
        Math.min(endOf(boost), belowFloorEndMs), Math.min(previewEndMs(), endOf(pause)));
  }

  void expire(long nowMs) {
    if (belowFloorEndMs <= nowMs) {
      belowFloorEndMs = Long.MAX_VALUE;
      holds.replaceAll(hold -> new Event.Hold(hold.holder(), hold.brightness(), false));
    }
    boost = endOf(boost) <= nowMs ? null : boost;
    preview = previewEndMs() <= nowMs ? null : preview;
    pause = endOf(pause) <= nowMs ? null : pause;
  }

  boolean dim() {
    return dim;
  }

  boolean doze() {
    return doze;
  }

  boolean boost() {
    return boost != null;
  }

  Event.@Nullable Hold hold() {
    return holds.isEmpty() ? null : holds.get(holds.size() - 1);
  }

  /** Whether the hold in force is calibration's, or at a brightness that the user chose. */
  boolean holdIsExact() {
    Event.Hold hold = hold();
    return hold != null && (hold.belowFloor() || hold.equals(changedHold));
  }

  Event.@Nullable Temporary preview() {
    return preview == null ? null : preview.event();
  }

  private long previewEndMs() {
    return preview == null ? Long.MAX_VALUE : preview.endMs();
  }

  OptionalDouble paused() {
    return brightnessOf(pause);
  }

  OptionalLong pauseEndMs() {
    return pause == null ? OptionalLong.empty() : OptionalLong.of(pause.endMs());
  }

  private void release(long holder) {
    holds.removeIf(hold -> hold.holder() == holder);
  }

  private static long endOf(@Nullable Timed state) {
    return state == null ? Long.MAX_VALUE : state.endMs();
  }

  private static OptionalDouble brightnessOf(@Nullable Timed state) {
    return state == null ? OptionalDouble.empty() : OptionalDouble.of(state.brightness());
  }
}
