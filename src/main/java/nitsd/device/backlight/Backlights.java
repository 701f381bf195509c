package nitsd.device.backlight;

import java.util.ArrayList;
import java.util.List;
import nitsd.device.backlight.BacklightSettings.Tuning;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/** The panel's backlight and those that follow it, as they come and go. */
public final class Backlights implements AutoCloseable {
  /** Hears of the panel, only from {@link #rescan}, {@link #check} and the loop. */
  public interface Listener {
    void written(double brightness, double replaced);

    void panel(@Nullable BacklightDevice panel);
  }

  private final Backlight.Host host;
  private final Listener listener;
  private BacklightDiscovery discovery;
  private List<FollowerBacklight> followers = List.of();
  private @Nullable PrimaryBacklight panel;
  private @Nullable String problem;

  public Backlights(
      Loop loop,
      Sysfs sysfs,
      Log log,
      boolean dryRun,
      BacklightSettings settings,
      Listener listener) {
    host = new Backlight.Host(loop, sysfs, log, dryRun);
    discovery = new BacklightDiscovery(List.of(), List.of(), settings);
    this.listener = listener;
  }

  /** The settings hold from the next {@link #rescan}. */
  public void configure(BacklightSettings settings) {
    discovery = new BacklightDiscovery(discovery.candidates(), discovery.panels(), settings);
    problem = null;
  }

  /** Chooses again. False if something could not be read, so that another look is due. */
  public boolean rescan() {
    BacklightDiscovery look = BacklightDiscovery.of(host.sysfs(), discovery.settings());
    discovery = look.filledInFrom(discovery);
    BacklightInfo chosen = choose();
    if (panel != null && chosen != null && isUnchanged(panel, chosen)) {
      panel.update(chosen, discovery);
    } else {
      replacePanel(chosen);
    }
    rescanFollowers(chosen);
    boolean opened = reopen();
    return check() && opened && look.complete();
  }

  /** While the panel's output is shut down, the evidence against the present choice is lacking. */
  private @Nullable BacklightInfo choose() {
    BacklightInfo present = panel == null ? null : panel.backlight().device();
    for (BacklightInfo candidate : discovery.candidates()) {
      if (present != null
          && same(candidate, present)
          && discovery.allows(candidate)
          && discovery.panelsIdle()) {
        return candidate;
      }
    }
    return discovery.chosen();
  }

  /** Under another scale every brightness means another level, as it would on another panel. */
  private boolean isUnchanged(PrimaryBacklight present, BacklightInfo chosen) {
    LevelScale scale = Levels.of(chosen, discovery.settings().tuningFor(chosen.name())).scale();
    return same(present.backlight().device(), chosen) && present.levels().scale().equals(scale);
  }

  private static boolean same(BacklightInfo a, BacklightInfo b) {
    return a.isSameDevice(b) && a.max() == b.max() && a.nonLinear() == b.nonLinear();
  }

  private void replacePanel(@Nullable BacklightInfo chosen) {
    PrimaryBacklight old = panel;
    if (old != null) {
      old.close();
    }
    String newProblem = chosen == null ? discovery.problem() : null;
    if (newProblem != null && problem == null) {
      host.log().info(newProblem);
    }
    problem = newProblem;
    if (chosen == null) {
      panel = null;
      if (old != null) {
        listener.panel(null);
      }
      return;
    }
    announce(chosen);
    PrimaryBacklight found = new PrimaryBacklight(host, chosen, discovery, listener::written);
    panel = found;
    listener.panel(found);
  }

  private void announce(BacklightInfo chosen) {
    List<String> others = new ArrayList<>();
    for (BacklightInfo other : discovery.candidates()) {
      if (other.usable() && !other.name().equals(chosen.name())) {
        others.add(other.name());
      }
    }
    String choice = "backlight: " + chosen.name() + ", levels up to " + chosen.max();
    String hint =
        others.isEmpty() || !discovery.automatic()
            ? ""
            : "; backlight.device can name another: " + String.join(", ", others);
    host.log().info(choice + ", because " + discovery.reasonFor(chosen) + hint);
  }

  private void rescanFollowers(@Nullable BacklightInfo chosen) {
    List<FollowerBacklight> left = new ArrayList<>(followers);
    List<FollowerBacklight> now = new ArrayList<>();
    for (BacklightInfo device : discovery.candidates()) {
      boolean isPanel = chosen != null && device.folder().equals(chosen.folder());
      boolean twin = chosen != null && discovery.isTwin(device, chosen);
      if (device.usable() && !isPanel && (twin || discovery.settings().follows(device.name()))) {
        FollowerBacklight follower = takeOrCreate(left, device, twin);
        Tuning tuning = discovery.settings().tuningFor(device.name());
        follower.backlight().tune(Levels.of(device, tuning), tuning.slow());
        now.add(follower);
      }
    }
    for (FollowerBacklight gone : left) {
      gone.backlight().close();
    }
    followers = now;
    if (panel != null) {
      panel.lead(followers);
    }
  }

  private FollowerBacklight takeOrCreate(
      List<FollowerBacklight> existing, BacklightInfo device, boolean twin) {
    for (int i = 0; i < existing.size(); i++) {
      if (same(existing.get(i).backlight().device(), device) && existing.get(i).isTwin() == twin) {
        return existing.remove(i);
      }
    }
    host.log().info("backlight " + device.name() + " follows the panel");
    return new FollowerBacklight(host, device, twin);
  }

  /** Opens the devices' files afresh, in case they were replaced. False if one failed. */
  public boolean reopen() {
    boolean opened = panel == null || panel.backlight().reopen();
    for (FollowerBacklight follower : followers) {
      opened &= follower.backlight().reopen();
    }
    return opened;
  }

  /** Looks for others' writes. False if the panel's level could not be read. */
  public boolean check() {
    for (int i = 0; i < followers.size(); i++) {
      followers.get(i).backlight().check();
    }
    return panel == null || panel.backlight().check();
  }

  /** Why there is no panel; null if there is one. */
  public @Nullable String problem() {
    return problem;
  }

  @Override
  public void close() {
    if (panel != null) {
      panel.blank(false);
      panel.backlight().finish();
      panel.close();
      panel = null;
    }
    for (FollowerBacklight follower : followers) {
      if (follower.isTwin()) {
        follower.backlight().finish();
      }
      follower.backlight().close();
    }
    followers = List.of();
  }
}
