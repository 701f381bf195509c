package nitsd.daemon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import nitsd.control.DesktopDisplay;
import nitsd.control.DesktopDisplay.Source;
import nitsd.control.Message;
import nitsd.device.backlight.BacklightDevice;
import nitsd.device.backlight.DesktopBacklight;
import nitsd.device.backlight.DesktopPanel;
import nitsd.device.backlight.Levels;
import nitsd.device.backlight.PanelState;
import nitsd.policy.Event;
import nitsd.text.BadInput;
import nitsd.text.EnumNames;
import org.jspecify.annotations.Nullable;

/**
 * Decides who writes the panel's backlight. While the desktop in front owns the level and its
 * companion offers the panel, levels go there. At any other time the daemon writes the device.
 */
final class DesktopHandover {
  /** One companion. The serial is that of the last change that it reported. */
  private final class Link {
    final Caller caller;
    final CompanionWatchdog watchdog;
    DesktopOffer offer;
    long serial;

    Link(Caller caller, DesktopOffer offer) {
      this.caller = caller;
      this.offer = offer;
      watchdog =
          new CompanionWatchdog(environment.loop(), caller, DesktopHandover.this::fellSilent);
    }
  }

  private record Driven(DesktopBacklight backlight, DisplayController display) {}

  private record HandedPanel(String id, int minLevel, DesktopPanel panel) {}

  private final DaemonEnvironment environment;
  private final AccessPolicy access;
  private final DisplayController panelDisplay;
  private final Map<Caller, Link> links = new LinkedHashMap<>();
  private final Map<String, Driven> driven = new HashMap<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private @Nullable Link front;
  private @Nullable BacklightDevice device;
  private @Nullable HandedPanel handed;
  private boolean present = true;

  DesktopHandover(DaemonEnvironment environment, AccessPolicy access, DisplayController panel) {
    this.environment = environment;
    this.access = access;
    panelDisplay = panel;
  }

  /** What the companion of the desktop in front says, if there is one. */
  Optional<DesktopOffer> offer() {
    return Optional.ofNullable(front).map(link -> link.offer);
  }

  /**
   * Hears when {@link #offer} may have changed. Any display that has left it, or that was another
   * companion's, is no longer {@link #isDriven}.
   */
  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** The request {@code desktop-displays}. It lasts as long as its connection. */
  Message offered(Request request) {
    Caller caller = request.caller();
    DesktopOffer offer = DesktopOffer.of(request.fields());
    Link link = links.computeIfAbsent(caller, unused -> new Link(caller, offer));
    link.offer = offer;
    caller.tie(
        "desktop-displays",
        () -> {
          links.remove(caller);
          link.watchdog.close();
          update();
        });
    update();
    return new Message();
  }

  /** The request {@code desktop-change}. It counts only for a display that we drive through it. */
  Message changed(Request request) {
    Message fields = request.fields();
    String id = fields.text("display");
    double fraction = fields.number("fraction", 0, 1);
    Source source =
        EnumNames.find(fields.text("source"), Source.values())
            .orElseThrow(
                () -> new BadInput("\"source\" must be " + EnumNames.oneOf(Source.values())));
    Link link = linkOf(request);
    link.serial = (long) fields.number("serial");
    link.offer = link.offer.movedTo(id, fraction);
    Driven target = driven.get(id);
    if (link.equals(front) && target != null) {
      takeChange(id, target, fraction, source);
    }
    return new Message();
  }

  /** The request {@code desktop-pong}. */
  Message answeredPing(Request request) {
    CompanionWatchdog watchdog = linkOf(request).watchdog;
    boolean wasSilent = watchdog.isSilent();
    watchdog.answered();
    if (wasSilent) {
      update();
    }
    return new Message();
  }

  private void fellSilent() {
    environment
        .log()
        .warn(
            "the companion does not answer; if that lasts, run: "
                + "systemctl --user restart nitsd-desktop");
    update();
  }

  private Link linkOf(Request request) {
    Link link = links.get(request.caller());
    if (link == null) {
      throw new BadInput("desktop-displays must come first");
    }
    return link;
  }

  private void takeChange(String id, Driven target, double fraction, Source source) {
    DesktopBacklight backlight = target.backlight();
    HandedPanel panel = handed != null && handed.id().equals(id) ? handed : null;
    if (source == Source.KEY && fraction == 0 && backlight.isAtMinimum()) {
      // The desktop's range has ended, and ours may go further.
      target.display().stepDown();
      return;
    }
    double replaced = backlight.state().brightness();
    double brightness = backlight.changed(fraction);
    if (panel != null) {
      panel.panel().changed();
    }
    Event unexplained = new Event.ExternalWrite(brightness, OptionalDouble.of(replaced));
    Event event =
        switch (source) {
          case KEY -> new Event.UserSet(brightness, Event.Via.ANSWERED_KEY);
          // A script can use the slider's interface too.
          case SLIDER -> present ? new Event.UserSet(brightness, Event.Via.SLIDER) : unexplained;
          case POWER -> new Event.SystemWrite(brightness);
          case OTHER -> unexplained;
        };
    target.display().dispatch(event);
  }

  /** The panel's own backlight was found, was replaced or has gone. */
  void panel(@Nullable BacklightDevice found, boolean hotplugged) {
    releasePanel();
    device = found;
    panelDisplay.attach(found, hotplugged);
    update();
  }

  /** Somebody else has set the panel's own backlight. */
  void written(double brightness, double replaced, boolean byFirmwareKey) {
    if (handed == null) {
      panelDisplay.written(brightness, replaced, byFirmwareKey);
    } else {
      panelDisplay.power().noticeOff();
      handed.panel().written(brightness, replaced);
    }
  }

  /** Whether the user has touched the machine lately, or that is unknown. */
  void presence(boolean isPresent) {
    present = isPresent;
    if (handed != null) {
      handed.panel().presence(present);
    }
  }

  /** Looks again at which desktop is in front, and at what it offers. */
  void update() {
    Link next = linkInFront();
    boolean wasHanded = handed != null;
    releaseAllBut(next != null && next.equals(front) ? Optional.of(next.offer) : Optional.empty());
    front = next;
    BacklightDevice own = device;
    if (handed == null && own != null && next != null && !own.isExternal()) {
      next.offer.builtIn().ifPresent(display -> handOver(own, display, next.offer.name()));
    }
    if (handed == null && wasHanded) {
      environment.log().info("writing the backlight directly again");
      panelDisplay.attach(own, false);
    }
    listeners.forEach(Runnable::run);
  }

  private void releaseAllBut(Optional<DesktopOffer> kept) {
    Optional<DesktopDisplay> builtIn = kept.flatMap(DesktopOffer::builtIn);
    if (handed != null && !(builtIn.isPresent() && isSame(handed, builtIn.get()))) {
      releasePanel();
    }
    for (String id : List.copyOf(driven.keySet())) {
      if (kept.isEmpty() || !kept.get().has(id)) {
        release(id);
      }
    }
  }

  /** Of two companions of one user, the one with displays to offer counts. */
  private @Nullable Link linkInFront() {
    Link found = null;
    for (Link link : links.values()) {
      if (access.isAtDesktop(link.caller.uid())
          && !environment.dryRun()
          && !link.watchdog.isSilent()
          && (found == null || found.offer.displays().isEmpty())) {
        found = link;
      }
    }
    return found;
  }

  private boolean isSame(HandedPanel panel, DesktopDisplay display) {
    return panel.id().equals(display.id())
        && panel.minLevel() == minLevel(display, panel.panel().levels());
  }

  /** KWin's range starts at 1. A range that is not the device's, as with HDR, tells us nothing. */
  private static int minLevel(DesktopDisplay display, Levels levels) {
    return display
        .range()
        .filter(range -> range.maxLevel() == levels.max())
        .map(DesktopDisplay.Range::minLevel)
        .orElse(1);
  }

  private void handOver(BacklightDevice own, DesktopDisplay display, String desktop) {
    int minLevel = minLevel(display, own.levels());
    DesktopBacklight backlight =
        drive(display.id(), own.state(), own::levels, minLevel, panelDisplay);
    DesktopPanel panel = DesktopPanel.over(environment.loop(), own, backlight);
    panel.presence(present);
    handed = new HandedPanel(display.id(), minLevel, panel);
    environment.log().info("setting the backlight through " + desktop);
    panelDisplay.attach(panel, false);
  }

  private void releasePanel() {
    if (handed != null) {
      handed.panel().release();
      release(handed.id());
      handed = null;
    }
  }

  /**
   * A backlight for one of the displays on {@link #offer}. The user's changes to it go to the
   * controller, until it is released or leaves the offer.
   *
   * @param minLevel the level at the lower end of the desktop's slider
   */
  DesktopBacklight drive(
      String id,
      PanelState start,
      Supplier<Levels> levels,
      int minLevel,
      DisplayController display) {
    DesktopBacklight backlight =
        new DesktopBacklight(
            environment.loop(), start, levels, minLevel, fraction -> order(id, fraction));
    driven.put(id, new Driven(backlight, display));
    return backlight;
  }

  /** A desktop that starts again may give an id to another display than before. */
  boolean isDriven(String id, DisplayController display) {
    Driven target = driven.get(id);
    return target != null && target.display().equals(display);
  }

  private boolean isDriven(String id) {
    return driven.containsKey(id);
  }

  void release(String id) {
    Driven gone = driven.remove(id);
    if (gone != null) {
      gone.backlight().halt();
      Link link = front;
      // Later, since a push may close the connection, and that comes back here.
      environment.loop().timer(() -> orderUnlessDriven(link, id)).after(0);
    }
  }

  private void orderUnlessDriven(@Nullable Link link, String id) {
    if (link != null && !(link.equals(front) && isDriven(id))) {
      link.caller.push(new Message().put("set", new Message().put("display", id)));
    }
  }

  private void order(String id, double fraction) {
    if (front != null && isDriven(id)) {
      front.offer = front.offer.movedTo(id, fraction);
      Message set =
          new Message().put("display", id).put("fraction", fraction).put("serial", front.serial);
      if (front.offer.answersPings()) {
        front.watchdog.levelSent();
      }
      front.caller.push(new Message().put("set", set));
    }
  }

  /** The {@code desktop} part of the status; null with no companion at the desktop in front. */
  @Nullable Message status() {
    return front == null
        ? null
        : new Message()
            .put("name", front.offer.name().isEmpty() ? null : front.offer.name())
            .put("drives_panel", handed != null)
            .put("dimmed", handed != null && handed.panel().isDimmed())
            .put("switched_off_auto_brightness", front.offer.switchedOff())
            .put("rival", front.offer.rival().orElse(null))
            .put("problem", front.offer.problem().orElse(null));
  }
}
