package nitsd.policy;

import java.util.Locale;
import java.util.Objects;
import nitsd.night.Place;
import nitsd.night.Twilight;
import nitsd.text.Glob;
import org.jspecify.annotations.Nullable;

/**
 * The modifiers that can last for hours: twilight, the focused application and low power.
 *
 * <p>A level chosen under the last two says nothing about the user's usual taste, yet it must
 * stand. So it becomes a nudge: a factor that ends when the application or the saver does.
 */
final class BrightnessModifiers {
  private record Nudge(double from, double to) {}

  private PolicySettings settings;
  private SaverMode saverMode = SaverMode.OFF;
  private Event.Power power = new Event.Power(false, 100, false);
  private String app = "";
  private PolicySettings.@Nullable App correction;
  private @Nullable Nudge nudge;
  private @Nullable Place located;
  private @Nullable Twilight twilight;
  private long wallOffsetMs;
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
      clockKnown = true;
    } else if (event instanceof Event.Location zone) {
      located = zone.place();
      placeTwilight();
    }
    if (wasSaving != saving() || !Objects.equals(was, correction)) {
      nudge = null;
    }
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

  long wallMs(long nowMs) {
    return nowMs + wallOffsetMs;
  }

  Decision twilight(Decision level) {
    double darker = gamma == 1 ? level.brightness() : Math.pow(level.brightness(), gamma);
    return level.then(Modifier.TWILIGHT, settings.lower(level.brightness(), darker));
  }

  Decision forApp(Decision level) {
    if (correction == null) {
      return level;
    }
    double scaled = correction.scale() * Math.log(settings.visible(level.brightness()));
    return level.then(Modifier.APP, settings.visible(Math.exp(scaled + correction.translate())));
  }

  Decision lowPower(Decision level) {
    if (!saving()) {
      return level;
    }
    double lowered = level.brightness() * settings.shading().saverFactor();
    return level.then(Modifier.SAVER, settings.lower(level.brightness(), lowered));
  }

  Decision nudged(Decision level) {
    if (nudge == null || (level.reason() != Reason.AUTOMATIC && level.reason() != Reason.MANUAL)) {
      return level;
    }
    double scaled = nudge.to() * (settings.visible(level.brightness()) / nudge.from());
    return level.then(Modifier.NUDGE, settings.visible(scaled));
  }

  /** Whether the application or the saver has a part in this level, so that it cannot teach. */
  boolean shade(Decision level) {
    return nudge != null || saving() || level.has(Modifier.APP);
  }

  void nudge(Decision shaded, double chosen) {
    nudge = new Nudge(settings.visible(shaded.brightness()), chosen);
  }

  void endNudge() {
    nudge = null;
  }

  /** The daytime level that twilight would turn into this one. */
  double byDay(double brightness) {
    return Math.pow(brightness, 1 / gamma);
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
