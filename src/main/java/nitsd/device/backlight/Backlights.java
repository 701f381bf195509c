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
  /** Stands in while there is no panel. */
  private static final Levels IDEAL = new Levels(1_000_000, false, 1, 1_000_000);

  /** Hears of the panel, only from {@link #rescan}, {@link #check} and the loop. */
  public interface Listener {
    void written(double brightness, double replaced);

    void panel(@Nullable PanelState panel);
  }

  private final Backlight.Host host;
  private final Listener listener;
  private BacklightDiscovery survey;
  private List<FollowerBacklight> followers = List.of();
  private @Nullable PrimaryBacklight panel;
  private @Nullable String problem;
  private double wanted = Double.NaN;
  private boolean blank;

  public Backlights(
      Loop loop,
      Sysfs sysfs,
      Log log,
      boolean dryRun,
      BacklightSettings settings,
      Listener listener) {
    host = new Backlight.Host(loop, sysfs, log, dryRun);
    survey = new BacklightDiscovery(List.of(), List.of(), settings);
    this.listener = listener;
  }

  /** The settings hold from the next {@link #rescan}. */
  public void configure(BacklightSettings settings) {
    survey = new BacklightDiscovery(survey.candidates(), survey.panels(), settings);
    problem = null;
  }

  /** Chooses again. False if something could not be read, so that another look is due. */
  public boolean rescan() {
    BacklightDiscovery look = BacklightDiscovery.of(host.sysfs(), survey.settings());
    survey = look.filledInFrom(survey);
    BacklightInfo chosen = choose();
    if (panel != null && chosen != null && same(panel.backlight().device(), chosen)) {
      panel.update(chosen, survey);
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
    for (BacklightInfo candidate : survey.candidates()) {
      if (present != null
          && same(candidate, present)
          && survey.allows(candidate)
          && survey.panelsIdle()) {
        return candidate;
      }
    }
    return survey.chosen();
  }

  private static boolean same(BacklightInfo a, BacklightInfo b) {
    return a.isSameDevice(b) && a.max() == b.max() && a.perceptual() == b.perceptual();
  }

  private void replacePanel(@Nullable BacklightInfo chosen) {
    PrimaryBacklight old = panel;
    if (old != null) {
      old.close();
    }
    String newProblem = chosen == null ? survey.problem() : null;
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
    PrimaryBacklight found = new PrimaryBacklight(host, chosen, survey, this::written);
    panel = found;
    PanelState state = found.state();
    found.blank(blank);
    if (!Double.isNaN(wanted)) {
      found.show(wanted, Double.POSITIVE_INFINITY);
      found.rewrite();
    }
    listener.panel(state);
  }

  private void announce(BacklightInfo chosen) {
    List<String> others = new ArrayList<>();
    for (BacklightInfo other : survey.candidates()) {
      if (other.usable() && !other.name().equals(chosen.name())) {
        others.add(other.name());
      }
    }
    String choice = "backlight: " + chosen.name() + ", levels up to " + chosen.max();
    String hint =
        others.isEmpty() || !survey.automatic()
            ? ""
            : "; backlight.device can name another: " + String.join(", ", others);
    host.log().info(choice + ", because " + survey.reasonFor(chosen) + hint);
  }

  private void rescanFollowers(@Nullable BacklightInfo chosen) {
    List<FollowerBacklight> left = new ArrayList<>(followers);
    List<FollowerBacklight> now = new ArrayList<>();
    for (BacklightInfo device : survey.candidates()) {
      boolean isPanel = chosen != null && device.folder().equals(chosen.folder());
      if (device.usable() && !isPanel && survey.settings().follows(device.name())) {
        FollowerBacklight follower = takeOrCreate(left, device);
        Tuning tuning = survey.settings().tuningFor(device.name());
        follower.backlight().tune(Levels.of(device, tuning), tuning.slow());
        now.add(follower);
      }
    }
    for (FollowerBacklight gone : left) {
      gone.backlight().close();
    }
    followers = now;
    lead(Double.POSITIVE_INFINITY);
  }

  private FollowerBacklight takeOrCreate(List<FollowerBacklight> existing, BacklightInfo device) {
    for (int i = 0; i < existing.size(); i++) {
      if (same(existing.get(i).backlight().device(), device)) {
        return existing.remove(i);
      }
    }
    host.log().info("backlight " + device.name() + " follows the panel");
    return new FollowerBacklight(host, device);
  }

  private void written(double brightness, double replaced) {
    wanted = brightness;
    listener.written(brightness, replaced);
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

  public void show(double brightness, double sliderPerSecond) {
    wanted = brightness;
    if (panel != null) {
      panel.show(brightness, sliderPerSecond);
    }
    lead(sliderPerSecond);
  }

  private void lead(double sliderPerSecond) {
    for (int i = 0; i < followers.size() && !Double.isNaN(wanted); i++) {
      followers.get(i).show(wanted, sliderPerSecond);
    }
  }

  public void rewrite() {
    if (panel != null) {
      panel.rewrite();
    }
  }

  public void liftFloor(boolean lifted) {
    if (panel != null) {
      panel.liftFloor(lifted);
    }
  }

  public void blank(boolean dark) {
    blank = dark;
    if (panel != null) {
      panel.blank(dark);
    }
  }

  /** Reads the panel's power now. Our own blanking does not count, nor does having no panel. */
  public boolean hasPower() {
    return panel == null || panel.hasPower();
  }

  /** Whether the panel is a monitor, which a lid does not cover. */
  public boolean isExternal() {
    return panel != null && panel.backlight().device().external();
  }

  public @Nullable PanelState state() {
    return panel == null ? null : panel.state();
  }

  /** Why there is no panel, or why it cannot be written; null if all is well. */
  public @Nullable String problem() {
    return panel == null ? problem : panel.backlight().problem();
  }

  public double reachable(double brightness) {
    return levels().reachable(brightness);
  }

  public double step(double brightness, int direction) {
    return levels().step(brightness, direction);
  }

  private Levels levels() {
    return panel == null ? IDEAL : panel.backlight().levels();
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
      follower.backlight().close();
    }
    followers = List.of();
  }
}
