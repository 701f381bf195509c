package nitsd.desktop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.control.DesktopDisplay;
import nitsd.control.Message;
import nitsd.desktop.brightness.BrightnessRelay;
import nitsd.desktop.settings.AutoBrightnessSwitch;
import nitsd.linux.Bus;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Root;
import nitsd.linux.RunningPrograms;
import nitsd.linux.Sysfs;

/**
 * The companion's part in the brightness: it names the desktop to the daemon, offers the displays
 * that the desktop owns, and keeps the desktop's own automatic brightness out of the way.
 */
final class BrightnessCompanion {
  private static final long RIVAL_CHECK_MS = 60_000;

  private final String desktop;
  private final Sysfs sysfs;
  private final Loop.Timer rivalCheck;
  private final DaemonLink daemon;
  private final Optional<AutoBrightnessSwitch> ownAutomatic;
  private final Optional<BrightnessRelay> relay;
  private final Loop.Timer askAgain;
  private Optional<String> rival = Optional.empty();
  private boolean heardStatus;
  private boolean followsLight;
  private boolean switchedOff;

  BrightnessCompanion(
      DesktopSession session, Loop loop, Log log, Bus bus, DaemonLink daemon, Root root) {
    sysfs = new Sysfs(loop.kernel(), root);
    rivalCheck = loop.timer(this::lookForRival);
    this.daemon = daemon;
    askAgain = loop.timer(this::askForStatus);
    desktop = session.desktopName();
    ownAutomatic = session.autoBrightnessSwitch(log);
    relay =
        session
            .brightness(loop, bus)
            .map(owner -> BrightnessRelay.start(loop, owner, this::offer, daemon::tell));
  }

  /** Whether the daemon has said that it has light to follow. */
  boolean followsLight() {
    return followsLight;
  }

  /** Asks whether the daemon has light to follow: now, and again after this long. */
  void connected(long againAfterMs) {
    heardStatus = false;
    askForStatus();
    askAgain.after(againAfterMs);
    rivalCheck.after(againAfterMs);
  }

  /**
   * The daemon's sandbox hides other programs. We look once they have started, and until one goes.
   */
  private void lookForRival() {
    rival = RunningPrograms.rivalsAmong(RunningPrograms.names(sysfs)).stream().findFirst();
    if (rival.isPresent()) {
      rivalCheck.after(RIVAL_CHECK_MS);
    }
    offer();
  }

  private void askForStatus() {
    daemon.forget("status");
    daemon.tell(Message.request("status"));
  }

  void received(Message result) {
    if (result.has("set")) {
      relay.ifPresent(open -> open.obey(result.part("set")));
    } else if (result.has("ping")) {
      daemon.forget("desktop-pong");
      daemon.tell(Message.request("desktop-pong"));
    } else if (result.has("dry_run")) {
      boolean follows = result.has("sensor") && !result.flag("dry_run");
      // Only a change counts, so that a user who switches the desktop's back on is not fought.
      if (follows && !followsLight) {
        switchedOff = ownAutomatic.map(AutoBrightnessSwitch::switchOff).orElse(false);
      }
      followsLight |= follows;
      heardStatus = true;
      offer();
    }
  }

  void disconnected() {
    relay.ifPresent(BrightnessRelay::reset);
  }

  /**
   * With no daemon, or no companion, the desktop's own automatic brightness is better than none.
   */
  void restore() {
    followsLight = false;
    switchedOff = false;
    ownAutomatic.ifPresent(AutoBrightnessSwitch::restore);
  }

  /** It waits for the switch, as KWin's automatic brightness would learn from our levels. */
  private void offer() {
    if (!heardStatus) {
      return;
    }
    List<Message> displays = new ArrayList<>();
    for (DesktopDisplay display : relay.map(BrightnessRelay::displays).orElse(List.of())) {
      displays.add(display.toMessage());
    }
    daemon.tell(
        Message.request("desktop-displays")
            .put("desktop", desktop)
            .put("switched_off_auto_brightness", switchedOff)
            .put("answers_pings", true)
            .put("problem", relay.flatMap(BrightnessRelay::problem).orElse(null))
            .put("rival", rival.orElse(null))
            .putParts("displays", displays));
  }
}
