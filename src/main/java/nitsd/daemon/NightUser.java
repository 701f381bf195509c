package nitsd.daemon;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import nitsd.config.TimeZoneLocation;
import nitsd.control.DesktopPreferences;
import nitsd.control.Message;
import nitsd.night.ColorTarget;
import nitsd.night.NightConfiguration;
import nitsd.night.NightSettings;
import nitsd.night.Place;
import nitsd.night.Schedule;
import nitsd.night.Span;
import org.jspecify.annotations.Nullable;

/** One user's stored desktop preferences, and where their schedule stands. */
final class NightUser {
  /** All that a span depends on but the time. */
  private record Basis(Schedule schedule, ZoneId zone, @Nullable Place place) {
    Span spanAt(long epochMs) {
      return schedule.spanAt(epochMs, zone, place);
    }
  }

  private final StoredFile<DesktopChoices> file;
  private final TimeZoneLocation location;
  private NightConfiguration configuration;
  private DesktopPreferences preferences = DesktopPreferences.DEFAULT;
  private @Nullable Basis basis;
  private Span span = Span.ENDLESS_DAY;

  NightUser(UserFiles files, int uid, TimeZoneLocation location, NightConfiguration configuration) {
    this.location = location;
    this.configuration = configuration;
    file =
        files.open(
            files.path(uid, "desktop.json"),
            DesktopChoices.VERSION,
            DesktopChoices.NONE,
            DesktopChoices::read,
            DesktopChoices::write);
  }

  StoredFile<DesktopChoices> file() {
    return file;
  }

  /** Finds the present span. Without a schedule, no time zone is loaded. */
  void refresh(long epochMs, NightConfiguration latest) {
    configuration = latest;
    preferences = file.value().under(latest);
    Schedule schedule = preferences.night().schedule();
    if (schedule.kind() == Schedule.Kind.NONE) {
      basis = null;
      span = Span.ENDLESS_DAY;
      return;
    }
    boolean bySun = schedule.kind() == Schedule.Kind.SUNSET;
    Place place = bySun ? location.place(latest.place()).orElse(null) : null;
    Basis present = new Basis(schedule, location.zone(), place);
    if (!present.equals(basis) || !span.contains(epochMs)) {
      basis = present;
      span = present.spanAt(epochMs);
    }
  }

  /** Takes the request's fields, or none of them if one is wrong. It follows {@link #refresh}. */
  void change(Message request, long epochMs) {
    if (request.has("temperature")) {
      request.number("temperature", configuration.minKelvin(), configuration.maxKelvin());
    }
    DesktopChoices next = file.value().with(request);
    boolean on = request.flag("on", false);
    Schedule schedule = next.under(configuration).night().schedule();
    if (request.has("schedule") || !schedule.equals(preferences.night().schedule())) {
      next = next.withSwitch(preferences.night().withSchedule(schedule, span).manual());
    }
    file.change(next);
    refresh(epochMs, configuration);
    if (request.has("on")) {
      file.change(next.withSwitch(preferences.night().switched(on, epochMs, span).manual()));
      refresh(epochMs, configuration);
    }
  }

  ColorTarget target() {
    NightSettings night = preferences.night();
    return new ColorTarget(
        night.isOn(span), night.kelvin(), configuration.tint(), preferences.color());
  }

  /** The wall-clock time of the schedule's next change, or {@code Long.MAX_VALUE}. */
  long spanEndMs() {
    return span.endMs();
  }

  /** What a companion needs. */
  Message orders() {
    return preferences.toOrders(target().night(), configuration.tint());
  }

  /** The orders, and why they are what they are. */
  Message status() {
    Place place = basis == null ? null : basis.place();
    return orders()
        .put("min_temperature", configuration.minKelvin())
        .put("max_temperature", configuration.maxKelvin())
        .put("white_suspended", target().isWhiteSuspended())
        .put("manual", preferences.night().isManual(span))
        .put("next_change", nextChange())
        .put("latitude", place == null ? Double.NaN : Math.rint(place.latitude() * 100) / 100)
        .put("longitude", place == null ? Double.NaN : Math.rint(place.longitude() * 100) / 100)
        .put("storage_problem", file.fault().orElse(null));
  }

  /** A switch against the schedule is what the next span wants anyway, so it lasts through that. */
  private @Nullable String nextChange() {
    if (basis == null || span.endMs() == Long.MAX_VALUE) {
      return null;
    }
    Span last = target().night() == span.night() ? span : basis.spanAt(span.endMs());
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
        Instant.ofEpochMilli(last.endMs()).atZone(basis.zone()));
  }
}
