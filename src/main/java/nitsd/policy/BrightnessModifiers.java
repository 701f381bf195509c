package nitsd.policy;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import nitsd.night.Place;
import nitsd.night.Twilight;
import nitsd.text.Glob;
import org.jspecify.annotations.Nullable;

/**
 * The modifiers that can last for hours: twilight, the focused application and low power.
 *
 * <p>A brightness chosen under the last two says nothing about the user's usual taste, yet it must
 * stand. So it becomes a nudge: a factor that ends when the application or the saver does.
 */
final class BrightnessModifiers {
  private record Nudge(double from, double to) {}

  private PolicySettings settings;
  private SaverMode saverMode = SaverMode.OFF;
  private Event.Power power = Event.Power.MAINS;
  private String app = "";
  private PolicySettings.@Nullable App correction;
  private @Nullable Nudge nudge;
  private @Nullable Place located;
  private @Nullable Twilight twilight;
  private long wallOffsetMs;
  private ZoneOffset timeZone = ZoneOffset.UTC;
  private boolean clockKnown;
  private double gamma = 1;
  private long dueMs = Long.MAX_VALUE;

  BrightnessModifiers(PolicySettings settings) {
    this.settings = settings;
    placeTwilight();
  }

  void configure(PolicySettings next) {
    settings = next;
    correction = correctionFor(app);
    nudge = null;
    placeTwilight();
  }

  void handle(long nowMs, Event.Context event) {
    boolean wasSaving = saving();
    PolicySettings.App was = correction;
    if (event instanceof Event.Saver saver) {
      saverMode = saver.mode();
    } else if (event instanceof Event.Power state) {
      power = state;
    } else if (event instanceof Event.Focus focus) {
      app = focus.app();
      correction = correctionFor(app);
    } else if (event instanceof Event.Clock clock) {
      wallOffsetMs = clock.wallMs() - nowMs;
      timeZone = clock.zone();
      clockKnown = true;
    } else if (event instanceof Event.Location zone) {
      located = zone.place();
      placeTwilight();
    } else {
      throw new UnhandledEvent(event);
    }
    if (wasSaving != saving() || !Objects.equals(was, correction)) {
      nudge = null;
    }
  }

  /** Another user takes the seat. Of the saver, only {@code auto} is stored with them. */
  void switchUser(boolean saverAuto) {
    app = "";
    correction = null;
    saverMode = saverAuto ? SaverMode.AUTO : SaverMode.OFF;
    nudge = null;
  }

  /** Ends the modifiers that nobody would be left to end. */
  void stop(long nowMs) {
    handle(nowMs, new Event.Focus(""));
    handle(nowMs, Event.Power.MAINS);
    if (saverMode == SaverMode.ON) {
      handle(nowMs, new Event.Saver(SaverMode.OFF));
    }
  }

  /** The events that set the present context, the clock aside. */
  List<Event> snapshot() {
    List<Event> events = new ArrayList<>(List.of(power, new Event.Saver(saverMode)));
    if (located != null) {
      events.add(new Event.Location(located));
    }
    if (!app.isEmpty()) {
      events.add(new Event.Focus(app));
    }
    return events;
  }

  /** Brings twilight up to this time. */
  void advance(long nowMs) {
    if (twilight != null && clockKnown) {
      gamma = twilight.gammaAt(wallMs(nowMs));
      dueMs = twilight.nextLookAt(wallMs(nowMs)) - wallOffsetMs;
    }
  }

  long dueMs() {
    return dueMs;
  }

  Event.Clock clock(long nowMs) {
    return new Event.Clock(wallMs(nowMs), timeZone);
  }

  long wallMs(long nowMs) {
    return nowMs + wallOffsetMs;
  }

  Decision twilight(Decision decision) {
    double darker = gamma == 1 ? decision.brightness() : Math.pow(decision.brightness(), gamma);
    return decision.then(Modifier.TWILIGHT, settings.lower(decision.brightness(), darker));
  }

  Decision forApp(Decision decision) {
    if (correction == null) {
      return decision;
    }
    double scaled = correction.scale() * Math.log(settings.visible(decision.brightness()));
    return decision.then(Modifier.APP, settings.visible(Math.exp(scaled + correction.translate())));
  }

  Decision lowPower(Decision decision) {
    if (!saving()) {
      return decision;
    }
    double lowered = decision.brightness() * settings.shading().saverFactor();
    return decision.then(Modifier.SAVER, settings.lower(decision.brightness(), lowered));
  }

  Decision nudged(Decision decision) {
    if (nudge == null
        || (decision.reason() != Reason.AUTOMATIC && decision.reason() != Reason.MANUAL)) {
      return decision;
    }
    double scaled = nudge.to() * (settings.visible(decision.brightness()) / nudge.from());
    return decision.then(Modifier.NUDGE, settings.visible(scaled));
  }

  /** Whether the application or the saver has a part in this decision, so that it cannot teach. */
  boolean blocksLearning(Decision decision) {
    return nudge != null || saving() || decision.has(Modifier.APP);
  }

  void nudge(Decision modified, double chosen) {
    nudge = new Nudge(settings.visible(modified.brightness()), chosen);
  }

  boolean isNudged() {
    return nudge != null;
  }

  void endNudge() {
    nudge = null;
  }

  /** The daytime brightness that twilight would turn into this one. */
  double byDay(double brightness) {
    return Math.pow(brightness, 1 / gamma);
  }

  /** Whether this is more than a new charge: a plug, an unplugging, or another power profile. */
  boolean changesSupply(Event.Power next) {
    return next.onBattery() != power.onBattery()
        || next.lowPowerProfile() != power.lowPowerProfile()
        || next.chargePercent() == power.chargePercent();
  }

  SaverMode saverMode() {
    return saverMode;
  }

  boolean saving() {
    boolean lowCharge =
        power.onBattery() && power.chargePercent() <= settings.shading().saverChargePercent();
    return saverMode == SaverMode.ON
        || (saverMode == SaverMode.AUTO && (lowCharge || power.lowPowerProfile()));
  }

  String app() {
    return app;
  }

  /** Case does not count: one program is "Gimp" on X11 and "gimp" on Wayland. */
  private PolicySettings.@Nullable App correctionFor(String id) {
    for (PolicySettings.App candidate : settings.shading().apps()) {
      if (!id.isEmpty()
          && Glob.matches(
              candidate.pattern().toLowerCase(Locale.ROOT), id.toLowerCase(Locale.ROOT))) {
        return candidate;
      }
    }
    return null;
  }

  private void placeTwilight() {
    Place place = settings.shading().place().orElse(located);
    twilight = settings.shading().twilight() && place != null ? new Twilight(place) : null;
    gamma = 1;
    dueMs = Long.MAX_VALUE;
  }
}
