package nitsd.daemon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nitsd.config.Config;
import nitsd.config.NightKeys;
import nitsd.config.TimeZoneLocation;
import nitsd.control.Message;
import nitsd.night.Effect;
import nitsd.night.NightConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * Night light and colour: the daemon decides, and each user's companion applies. A schedule is
 * watched only while a companion is there to show it.
 */
final class NightRequests implements Displays.Observer {
  private final DaemonEnvironment environment;
  private final AccessPolicy access;
  private final TimeZoneLocation location;
  private final WallClockAlarm clock;
  private final UserFiles files;
  private final Map<Caller, CompanionLink> companions = new LinkedHashMap<>();

  /** The users who have a companion. Others are read as they ask. */
  private final Map<Integer, NightUser> users = new HashMap<>();

  private NightConfiguration configuration;

  NightRequests(
      DaemonEnvironment environment, UserFiles files, AccessPolicy access, Config config) {
    this.environment = environment;
    this.files = files;
    this.access = access;
    configuration = NightKeys.settings(config);
    location = new TimeZoneLocation(environment.root().folder());
    clock = new WallClockAlarm(environment.loop(), environment.root().folder(), this::woke);
  }

  void configure(Config config) {
    configuration = NightKeys.settings(config);
    update(null);
  }

  /** The screen has come on, or the clock or the zone may have moved. */
  @Override
  public void woke() {
    update(null);
  }

  /** The companion of the user who arrives must report its focus again. */
  @Override
  public void seatChanged() {
    environment.loop().post(() -> update(users.get(access.user())));
  }

  void close() {
    clock.ringBy(Long.MAX_VALUE);
  }

  Message change(Request request) {
    NightUser user = userOf(request.caller());
    user.change(request.fields(), wallMs());
    update(user);
    return status(request);
  }

  StoredFile<?> file(Request request) {
    return userOf(request.caller()).file();
  }

  Message status(Request request) {
    Caller caller = request.caller();
    NightUser user = userOf(caller);
    update(null);
    Set<Effect> effects = user.target().effects();
    List<String> notShown = Effect.labels(effects);
    List<Message> theirs = new ArrayList<>();
    for (Map.Entry<Caller, CompanionLink> companion : companions.entrySet()) {
      if (subject(companion.getKey()) == subject(caller)) {
        theirs.add(companion.getValue().status());
        notShown.removeAll(companion.getValue().showing());
      }
    }
    return user.status()
        .putTexts("effects", Effect.labels(effects))
        .putTexts("not_shown", notShown)
        .putParts("companions", theirs);
  }

  /** A companion says what it can do: at first, and then whenever that changes. */
  Message companionReport(Request request) {
    Caller caller = request.caller();
    CompanionLink companion = companions.getOrDefault(caller, new CompanionLink());
    companion.hear(request.fields());
    if (companions.put(caller, companion) == null) {
      caller.tie(
          "desktop",
          () -> {
            companions.remove(caller);
            update(null);
          });
      companion.order(userOf(caller).orders(), true);
      update(null);
    }
    return companion.orders();
  }

  /** Sends each companion what has changed. Those of the user who has just asked hear anyway. */
  private void update(@Nullable NightUser asker) {
    long nextChangeMs = Long.MAX_VALUE;
    Set<NightUser> wanted = new HashSet<>();
    for (Map.Entry<Caller, CompanionLink> companion : List.copyOf(companions.entrySet())) {
      NightUser user = userOf(companion.getKey());
      wanted.add(user);
      nextChangeMs = Math.min(nextChangeMs, user.spanEndMs());
      if (companion.getValue().order(user.orders(), user.equals(asker))) {
        companion.getKey().push(companion.getValue().orders());
      }
    }
    for (NightUser user : users.values()) {
      if (!wanted.contains(user)) {
        files.release(user.file());
      }
    }
    users.values().retainAll(wanted);
    clock.ringBy(nextChangeMs);
  }

  /** The user whose settings a connection concerns, up to date. */
  private NightUser userOf(Caller caller) {
    int uid = subject(caller);
    NightUser user = users.get(uid);
    if (user == null) {
      user = new NightUser(files, uid, location, configuration);
      users.put(uid, user);
    }
    user.refresh(wallMs(), configuration);
    return user;
  }

  private int subject(Caller caller) {
    return access.subjectOf(caller);
  }

  private long wallMs() {
    return environment.loop().kernel().wallMs();
  }
}
