package nitsd.desktop.brightness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import nitsd.control.DesktopDisplay;
import nitsd.control.Message;
import nitsd.linux.Loop;
import nitsd.text.EnumNames;

/**
 * Passes the daemon's levels to the desktop, and the user's changes back. It offers displays only
 * while the desktop answers, so that otherwise the daemon writes the backlight itself.
 *
 * <p>Each change that we report has a serial number, and the daemon sends the last one that it has
 * heard with each level. A level that crossed a change on its way would undo it, and is dropped.
 */
public final class BrightnessRelay implements DesktopBrightness.Listener {
  private static final long FIRST_RETRY_MS = 2000;
  private static final long LAST_RETRY_MS = 300_000;

  private final Loop loop;
  private final DesktopBrightness desktop;
  private final Runnable offerChanged;
  private final Consumer<Message> daemon;
  private final Loop.Timer retry;
  private final Map<String, DisplayRelay> relays = new HashMap<>();
  private final Map<String, Long> lastSerials = new HashMap<>();
  private List<DesktopDisplay> displays = List.of();
  private Optional<String> problem = Optional.empty();
  private long retryMs = FIRST_RETRY_MS;
  private long failedAtMs;
  private long listings;
  private long serial;

  /** Starts to watch the desktop. */
  public static BrightnessRelay start(
      Loop loop, DesktopBrightness desktop, Runnable offerChanged, Consumer<Message> daemon) {
    BrightnessRelay relay = new BrightnessRelay(loop, desktop, offerChanged, daemon);
    desktop.watch(relay);
    return relay;
  }

  private BrightnessRelay(
      Loop loop, DesktopBrightness desktop, Runnable offerChanged, Consumer<Message> daemon) {
    this.loop = loop;
    this.desktop = desktop;
    this.offerChanged = offerChanged;
    this.daemon = daemon;
    retry = loop.timer(this::displaysChanged);
  }

  public List<DesktopDisplay> displays() {
    return displays;
  }

  /** Why there are no displays although the desktop owns the level, with the remedy. */
  public Optional<String> problem() {
    return problem;
  }

  /** The daemon is a new one, or has gone. */
  public void reset() {
    relays.values().forEach(DisplayRelay::release);
    lastSerials.clear();
    serial = 0;
  }

  /** An order from the daemon. With no fraction, it takes the display back. */
  public void obey(Message order) {
    String id = order.text("display");
    DisplayRelay relay = relays.get(id);
    if (relay == null) {
      return;
    }
    if (!order.has("fraction")) {
      relay.release();
    } else if (order.number("serial") >= (double) lastSerials.getOrDefault(id, 0L)) {
      double fraction = order.number("fraction", 0, 1);
      noteFraction(id, fraction);
      relay.set(fraction);
    }
  }

  @Override
  public void displaysChanged() {
    long listing = ++listings;
    retry.cancel();
    desktop.list(
        found -> {
          if (listing == listings) {
            offer(found, Optional.empty());
          }
        },
        error -> {
          if (listing == listings) {
            failed(error);
          }
        });
  }

  @Override
  public void unavailable(Optional<String> why) {
    listings++;
    retry.cancel();
    offer(List.of(), why);
  }

  @Override
  public void changed(String display, double fraction, DesktopDisplay.Source source) {
    DisplayRelay relay = relays.get(display);
    if (relay != null && relay.changed(fraction, source)) {
      noteFraction(display, fraction);
      lastSerials.put(display, ++serial);
      daemon.accept(
          Message.request("desktop-change")
              .put("display", display)
              .put("fraction", fraction)
              .put("source", EnumNames.of(source))
              .put("serial", serial));
    }
  }

  /** A daemon that starts again takes a monitor's level from the offer. */
  private void noteFraction(String id, double fraction) {
    List<DesktopDisplay> moved = new ArrayList<>(displays);
    moved.replaceAll(it -> it.moved(id, fraction));
    displays = List.copyOf(moved);
  }

  private void failed(String error) {
    offer(
        List.of(),
        Optional.of(
            "The desktop refused nitsd (" + error + "). If that lasts, log out and in again"));
    if (loop.nowMs() - failedAtMs > 2 * LAST_RETRY_MS) {
      retryMs = FIRST_RETRY_MS;
    }
    failedAtMs = loop.nowMs();
    retry.after(retryMs);
    retryMs = Math.min(2 * retryMs, LAST_RETRY_MS);
  }

  private void offer(List<DesktopDisplay> found, Optional<String> why) {
    displays = List.copyOf(found);
    problem = why;
    Map<String, DisplayRelay> gone = new HashMap<>(relays);
    for (DesktopDisplay display : displays) {
      DisplayRelay kept = gone.remove(display.id());
      if (kept == null) {
        relays.put(display.id(), new DisplayRelay(loop, desktop, display, this::failed));
      } else {
        kept.setAgain();
      }
    }
    gone.values().forEach(DisplayRelay::release);
    relays.keySet().removeAll(gone.keySet());
    offerChanged.run();
  }
}
