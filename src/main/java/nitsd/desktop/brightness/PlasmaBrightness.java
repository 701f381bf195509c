package nitsd.desktop.brightness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import nitsd.control.DesktopDisplay;
import nitsd.control.DesktopDisplay.Source;
import nitsd.linux.Bus;
import nitsd.linux.BusObject;
import nitsd.linux.BusValues;
import nitsd.linux.Loop;

/** PowerDevil's {@code org.kde.ScreenBrightness}, from Plasma 6.2. */
public final class PlasmaBrightness implements DesktopBrightness {
  private static final String SERVICE = "org.kde.ScreenBrightness";
  private static final BusObject ROOT =
      new BusObject(SERVICE, "/org/kde/ScreenBrightness", SERVICE);
  private static final int SUPPRESS_INDICATOR = 1;

  /** PowerDevil hands this back with each change that we made. */
  private static final String OUR_CONTEXT = "nitsd";

  /**
   * KWin lists a monitor that it has never met at 100 %, until PowerDevil has read the true level.
   * So a monitor that arrives at 100 % is left out until its level changes, or for this long.
   */
  private static final long FIRST_READING_MS = 15_000;

  private final Loop loop;
  private final Bus bus;
  private final Map<String, Long> maxima = new HashMap<>();

  /** From when each display's level can be believed. */
  private final Map<String, Long> believedFromMs = new HashMap<>();

  private Runnable listAgain = () -> {};

  public PlasmaBrightness(Loop loop, Bus bus) {
    this.loop = loop;
    this.bus = bus;
  }

  @Override
  public void watch(Listener listener) {
    listAgain = listener::displaysChanged;
    for (String signal : List.of("DisplayAdded", "DisplayRemoved", "BrightnessRangeChanged")) {
      bus.onSignal(ROOT, signal, values -> listener.displaysChanged());
    }
    bus.onSignal(
        ROOT,
        "BrightnessChanged",
        change -> {
          Long max = maxima.get(change.text(0));
          if (believedFromMs.getOrDefault(change.text(0), Long.MIN_VALUE) > loop.nowMs()) {
            believedFromMs.put(change.text(0), loop.nowMs());
            listener.displaysChanged();
          } else if (max != null && !change.text(3).equals(OUR_CONTEXT)) {
            Source source = source(change.text(2), change.text(3));
            listener.changed(change.text(0), fraction(change.integer(1), max), source);
          }
        });
    bus.onOwner(
        SERVICE,
        owned -> {
          believedFromMs.clear();
          if (owned) {
            listener.displaysChanged();
          } else {
            listener.unavailable(Optional.empty());
          }
        });
  }

  /** A client has a unique bus name, and a change that came from KWin has no name. */
  private static Source source(String client, String context) {
    return switch (context) {
      case "brightness_key" -> Source.KEY;
      case "profile_brightness" -> Source.POWER;
      default -> client.startsWith(":") ? Source.SLIDER : Source.OTHER;
    };
  }

  private static double fraction(long value, long max) {
    return Math.max(0, Math.min(1, (double) value / (double) max));
  }

  @Override
  public void list(Consumer<List<DesktopDisplay>> listed, Consumer<String> failed) {
    bus.call(
        ROOT.get("DisplaysDBusNames"),
        names -> describe(names.list(0), 0, new ArrayList<>(), listed, failed),
        failed);
  }

  private void describe(
      BusValues names,
      int index,
      List<DesktopDisplay> found,
      Consumer<List<DesktopDisplay>> listed,
      Consumer<String> failed) {
    if (index == names.size()) {
      listed.accept(found);
      return;
    }
    String id = names.text(index);
    bus.call(
        object(id).getAll(),
        all -> {
          long max = all.required(0, "MaxBrightness").integer(0);
          if (max > 0) {
            maxima.put(id, max);
            DesktopDisplay display =
                new DesktopDisplay(
                    id,
                    all.required(0, "Label").text(0),
                    all.required(0, "IsInternal").flag(0),
                    fraction(all.required(0, "Brightness").integer(0), max),
                    Optional.empty());
            if (isBelieved(display)) {
              found.add(display);
            }
          }
          describe(names, index + 1, found, listed, failed);
        },
        failed);
  }

  private boolean isBelieved(DesktopDisplay display) {
    long nowMs = loop.nowMs();
    if (display.internal() || display.fraction() < 1) {
      believedFromMs.put(display.id(), nowMs);
    } else if (believedFromMs.putIfAbsent(display.id(), nowMs + FIRST_READING_MS) == null) {
      loop.timer(listAgain).after(FIRST_READING_MS);
    }
    return believedFromMs.getOrDefault(display.id(), nowMs) <= nowMs;
  }

  @Override
  public void set(String display, double fraction, Runnable done, Consumer<String> failed) {
    long value = Math.round(fraction * (double) maxima.getOrDefault(display, 0L));
    bus.call(
        object(display)
            .method("SetBrightnessWithContext", "ius", value, SUPPRESS_INDICATOR, OUR_CONTEXT),
        reply -> done.run(),
        failed);
  }

  /** KWin animates each step, and applies and saves its whole output configuration for it. */
  @Override
  public long stepIntervalMs() {
    return 150;
  }

  private static BusObject object(String display) {
    return new BusObject(SERVICE, ROOT.path() + "/" + display, SERVICE + ".Display");
  }
}
