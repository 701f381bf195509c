package nitsd.daemon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nitsd.config.Config;
import nitsd.config.NightKeys;
import nitsd.config.TimeZoneLocation;
import nitsd.control.Message;
import nitsd.daemon.ControlServer.Access;
import nitsd.linux.Loop;
import nitsd.night.Effect;
import nitsd.night.Place;
import nitsd.store.StateFile;
import org.jspecify.annotations.Nullable;

/**
 * Night light and colour: the daemon decides, and each user's companion applies. A schedule is
 * watched only while a companion is there to show it.
 */
final class NightRequests {
  private final DaemonEnvironment around;
  private final AccessPolicy seat;
  private final TimeZoneLocation whereabouts;
  private final WallClockAlarm clock;
  private final Loop.Timer saveAgain;
  private final Map<ClientConnection, CompanionLink> companions = new LinkedHashMap<>();

  /** The users who have a companion or have changed something. Others are read as they ask. */
  private final Map<Integer, NightUser> users = new HashMap<>();

  private final Set<NightUser> changed = new HashSet<>();
  private Optional<Place> configured;

  NightRequests(Parts parts, Config config) {
    around = parts.around();
    seat = parts.seat();
    configured = NightKeys.place(config);
    whereabouts = new TimeZoneLocation(around.root().folder());
    clock = new WallClockAlarm(around.loop(), around.root().folder(), this::woke);
    saveAgain = around.loop().timer(this::flush);
    ControlServer.Handler change = this::change;
    parts.server().route("night", Access.SEAT, change);
    parts.server().route("color", Access.SEAT, change);
    parts.server().route("idle", Access.SEAT, change);
    parts.server().route("night-status", Access.ANYONE, this::status);
    parts.server().route("desktop", Access.ANYONE, this::hear);
  }

  void configure(Config config) {
    configured = NightKeys.place(config);
    update(null);
  }

  /** The screen has come on, or the clock or the zone may have moved. */
  void woke() {
    update(null);
  }

  /** The companion of the user who arrives must report its focus again. */
  void seatChanged() {
    update(users.get(seat.user()));
  }

  void close() {
    clock.ringBy(Long.MAX_VALUE);
    flush();
    saveAgain.cancel();
  }

  private Message change(Message request, ClientConnection session) {
    NightUser user = userOf(session);
    user.change(request, wallMs(), configured);
    changed.add(user);
    if (!user.save()) {
      saveAgain.after(StateFile.RETRY_MS);
    }
    update(user);
    return status(request, session);
  }

  private Message status(Message unused, ClientConnection session) {
    NightUser user = userOf(session);
    update(null);
    Set<Effect> effects = user.look().effects();
    List<String> notShown = Effect.labels(effects);
    List<Message> theirs = new ArrayList<>();
    for (Map.Entry<ClientConnection, CompanionLink> companion : companions.entrySet()) {
      if (subject(companion.getKey()) == subject(session)) {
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
  private Message hear(Message report, ClientConnection session) {
    CompanionLink companion = companions.getOrDefault(session, new CompanionLink());
    companion.hear(report);
    if (companions.put(session, companion) == null) {
      session.tie(
          "desktop",
          () -> {
            companions.remove(session);
            update(null);
          });
      companion.order(userOf(session).orders(), true);
      update(null);
    }
    return companion.orders();
  }

  /** Sends each companion what has changed. Those of the user who has just asked hear anyway. */
  private void update(@Nullable NightUser asker) {
    long nextChangeMs = Long.MAX_VALUE;
    Set<NightUser> wanted = new HashSet<>(changed);
    for (Map.Entry<ClientConnection, CompanionLink> companion : companions.entrySet()) {
      NightUser user = userOf(companion.getKey());
      wanted.add(user);
      nextChangeMs = Math.min(nextChangeMs, user.spanEndMs());
      if (companion.getValue().order(user.orders(), user.equals(asker))) {
        companion.getKey().push(companion.getValue().orders());
      }
    }
    users.values().retainAll(wanted);
    clock.ringBy(nextChangeMs);
  }

  /** The user whose settings a connection concerns, up to date. */
  private NightUser userOf(ClientConnection session) {
    int uid = subject(session);
    NightUser user = users.get(uid);
    if (user == null) {
      user = new NightUser(around, uid, whereabouts);
      users.put(uid, user);
    }
    user.refresh(wallMs(), configured);
    return user;
  }

  private void flush() {
    for (NightUser user : changed) {
      if (!user.flush()) {
        saveAgain.after(StateFile.RETRY_MS);
      }
    }
  }

  private int subject(ClientConnection session) {
    return seat.subjectOf(session.uid());
  }

  private long wallMs() {
    return around.loop().kernel().wallMs();
  }
}
