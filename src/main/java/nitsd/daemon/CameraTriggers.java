package nitsd.daemon;

import java.util.List;
import java.util.OptionalLong;
import nitsd.config.CameraKeys;
import nitsd.config.Config;
import nitsd.device.Hardware;
import nitsd.device.camera.CameraSource;
import nitsd.policy.Event;
import nitsd.policy.PolicyStatus;
import nitsd.policy.Presence;
import nitsd.policy.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Turns the camera on and off, and tells it when a look would be worth lighting its LED. While it
 * is off, none of its classes is loaded.
 */
final class CameraTriggers implements DisplayController.Observer {
  /** A shorter stillness is somebody reading or typing, and its end is no return. */
  private static final long AWAY_MS = 300_000;

  private final DaemonEnvironment environment;
  private final Hardware hardware;
  private final List<DisplayController> displays;
  private @Nullable CameraSource camera;
  private OptionalLong idleSinceMs = OptionalLong.empty();
  private boolean onBattery;
  private int following;
  private int setByOthers;

  CameraTriggers(
      DaemonEnvironment environment, Hardware hardware, List<DisplayController> displays) {
    this.environment = environment;
    this.hardware = hardware;
    this.displays = displays;
  }

  void configure(Config config) {
    boolean wasOn = camera != null;
    camera = hardware.lightSources().useCamera(CameraKeys.settings(config));
    if (camera != null) {
      camera.onBattery(onBattery);
      follow(camera);
    }
    if (wasOn != (camera != null)) {
      for (DisplayController display : displays) {
        display.dispatch(new Event.Camera(!wasOn));
      }
    }
  }

  /** What a new display or a recording must be told, so that the right lessons apply. */
  List<Event> snapshot() {
    return camera == null ? List.of() : List.of(new Event.Camera(true));
  }

  /** When the camera's LED last lit, on the wall clock; null if it has not. */
  @Nullable Long lastUsedMs() {
    OptionalLong usedMs = camera == null ? OptionalLong.empty() : camera.lastUsedWallMs();
    return usedMs.isEmpty() ? null : usedMs.getAsLong();
  }

  @Override
  public void dispatching(DisplayController display, Event event) {
    if (event instanceof Event.Power power) {
      onBattery = power.onBattery();
    }
    if (camera == null) {
      return;
    }
    if (event instanceof Event.Power) {
      camera.onBattery(onBattery);
    } else if (event instanceof Event.PresenceChanged change) {
      presenceChanged(camera, change.presence());
    } else if (event instanceof Event.UserSet || event instanceof Event.MonitorSet) {
      if (followsLight(display.policyStatus())) {
        camera.lightMayHaveChanged();
      }
    }
  }

  @Override
  public void decided(DisplayController display) {
    if (camera != null) {
      follow(camera);
    }
  }

  private void presenceChanged(CameraSource source, Presence presence) {
    long nowMs = environment.policyMs();
    if (presence == Presence.ACTIVE && nowMs - idleSinceMs.orElse(nowMs) >= AWAY_MS) {
      source.lightMayHaveChanged();
    }
    idleSinceMs =
        presence == Presence.IDLE
            ? OptionalLong.of(idleSinceMs.orElse(nowMs))
            : OptionalLong.empty();
  }

  private void follow(CameraSource source) {
    int nowFollowing = 0;
    int nowSetByOthers = 0;
    for (DisplayController display : displays) {
      nowFollowing += followsLight(display.policyStatus()) ? 1 : 0;
      nowSetByOthers += display.policyStatus().decision().reason() == Reason.EXTERNAL ? 1 : 0;
    }
    source.hold(nowFollowing == 0);
    if (nowFollowing > following) {
      source.readingNeeded();
    } else if (nowSetByOthers < setByOthers) {
      // A desktop's idle dimming is over, or its slider has become a correction.
      source.lightMayHaveChanged();
    }
    following = nowFollowing;
    setByOthers = nowSetByOthers;
  }

  /** A display that is dimmed or dozing has an idle user. */
  private static boolean followsLight(PolicyStatus status) {
    return status.sampling().isPresent()
        && status.pauseEndMs().isEmpty()
        && !status.dim()
        && status.decision().reason() != Reason.DOZE;
  }
}
