package nitsd.daemon;

import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.Consumer;
import nitsd.config.TimeZoneLocation;
import nitsd.night.Place;
import nitsd.policy.Event;
import nitsd.policy.PolicySettings;

/** Tells the policies the local time, and notices when they should be told again. */
final class WallClock {
  /** A clock that has moved this far from the policies' own has been set. */
  private static final long DRIFT_MS = 2_000;

  /** Summer time, or another time zone, is noticed by the first event after this long. */
  private static final long ZONE_CHECK_MS = 3_600_000;

  private final DaemonEnvironment environment;
  private final TimeZoneLocation location;
  private long offsetMs;
  private long toldMs;

  WallClock(DaemonEnvironment environment) {
    this.environment = environment;
    location = new TimeZoneLocation(environment.root().folder());
  }

  boolean isOutOfDate() {
    long nowMs = environment.policyMs();
    long driftMs = environment.loop().kernel().wallMs() - nowMs - offsetMs;
    return Math.abs(driftMs) > DRIFT_MS || nowMs - toldMs >= ZONE_CHECK_MS;
  }

  /** Sends the time and, where twilight needs it, the time zone's place. */
  void tell(PolicySettings.Shading shading, Consumer<Event> policies) {
    long wallMs = environment.loop().kernel().wallMs();
    toldMs = environment.policyMs();
    offsetMs = wallMs - toldMs;
    ZoneOffset zone =
        ZoneOffset.ofTotalSeconds(
            environment.loop().kernel().utcOffsetSeconds(location.zoneName()));
    policies.accept(new Event.Clock(wallMs, zone));
    Optional<Place> place = shading.twilight() ? location.place(shading.place()) : Optional.empty();
    if (place.isPresent()) {
      policies.accept(new Event.Location(place.get()));
    } else if (shading.twilight()) {
      environment
          .log()
          .warn("twilight is off, as the time zone names no place; set [location] to use it");
    }
  }
}
