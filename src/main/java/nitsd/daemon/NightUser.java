package nitsd.daemon;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import nitsd.config.TimeZoneLocation;
import nitsd.control.DesktopPreferences;
import nitsd.control.Message;
import nitsd.night.ColorTarget;
import nitsd.night.NightSettings;
import nitsd.night.Place;
import nitsd.night.Schedule;
import nitsd.night.Span;
import org.jspecify.annotations.Nullable;

/** One user's stored desktop preferences, and where their schedule stands. */
final class NightUser {
  private static final int FORMAT = 1;

  /** All that a span depends on but the time. */
  private record Basis(Schedule schedule, ZoneId zone, @Nullable Place place) {
    Span spanAt(long epochMs) {
      return schedule.spanAt(epochMs, zone, place);
    }
  }

  private final StoredFile<DesktopPreferences> file;
  private final TimeZoneLocation location;
  private DesktopPreferences preferences;
  private @Nullable Basis basis;
  private Span span = Span.ENDLESS_DAY;

  NightUser(UserFiles files, int uid, TimeZoneLocation location) {
    this.location = location;
    file =
        files.open(
            files.path(uid, "desktop.json"),
            FORMAT,
            DesktopPreferences.DEFAULT,
            NightUser::read,
            NightUser::write);
    preferences = file.value();
  }

  StoredFile<DesktopPreferences> file() {
    return file;
  }

  private static DesktopPreferences read(Message stored) {
    DesktopPreferences read = DesktopPreferences.DEFAULT.with(stored);
    if (!stored.has("switch")) {
      return read;
    }
    Message last = stored.part("switch");
    var manual =
        new NightSettings.Switch(
            last.flag("on"), (long) last.number("time_ms"), last.flag("at_night"));
    return read.with(new NightSettings(read.night().kelvin(), read.night().schedule(), manual));
  }

  /** Finds the present span. Without a schedule, no time zone is loaded. */
  void refresh(long epochMs, Optional<Place> configured) {
    Schedule schedule = preferences.night().schedule();
    if (schedule.kind() == Schedule.Kind.NONE) {
      basis = null;
      span = Span.ENDLESS_DAY;
      return;
    }
    boolean bySun = schedule.kind() == Schedule.Kind.SUNSET;
    Place place = bySun ? location.place(configured).orElse(null) : null;
    Basis present = new Basis(schedule, location.zone(), place);
    if (!present.equals(basis) || !span.contains(epochMs)) {
      basis = present;
      span = present.spanAt(epochMs);
    }
  }

  /** Takes the request's fields, or none of them if one is wrong. It follows {@link #refresh}. */
  void change(Message request, long epochMs, Optional<Place> configured) {
    DesktopPreferences next = preferences.with(request);
    boolean on = request.flag("on", false);
    Schedule schedule = next.night().schedule();
    boolean scheduled = request.has("schedule") || !schedule.equals(preferences.night().schedule());
    preferences = scheduled ? next.with(next.night().withSchedule(schedule, span)) : next;
    refresh(epochMs, configured);
    if (request.has("on")) {
      preferences = preferences.with(preferences.night().switched(on, epochMs, span));
    }
    file.change(preferences);
  }

  private static Message write(DesktopPreferences preferences) {
    Message stored = preferences.toMessage();
    NightSettings.Switch manual = preferences.night().manual();
    if (manual != null) {
      Message last = new Message().put("on", manual.on()).put("time_ms", manual.epochMs());
      stored.put("switch", last.put("at_night", manual.atNight()));
    }
    return stored;
  }

  ColorTarget target() {
    NightSettings night = preferences.night();
    return new ColorTarget(night.isOn(span), night.kelvin(), preferences.color());
  }

  /** The wall-clock time of the schedule's next change, or {@code Long.MAX_VALUE}. */
  long spanEndMs() {
    return span.endMs();
  }

  /** What a companion needs. */
  Message orders() {
    return preferences.toMessage().put("on", target().night());
  }

  /** The orders, and why they are what they are. */
  Message status() {
    Place place = basis == null ? null : basis.place();
    return orders()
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
