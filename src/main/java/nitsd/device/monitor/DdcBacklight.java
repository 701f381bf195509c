package nitsd.device.monitor;

import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import nitsd.device.backlight.BacklightDevice;
import nitsd.device.backlight.BacklightSettings.Tuning;
import nitsd.device.backlight.LevelScale;
import nitsd.device.backlight.Levels;
import nitsd.device.backlight.PanelState;
import nitsd.linux.Loop;
import nitsd.linux.Sysfs;
import nitsd.linux.WorkQueue;
import org.jspecify.annotations.Nullable;

/**
 * A monitor's brightness by DDC/CI, on a thread of its own. It reads the monitor when it is started
 * and around each write, and never polls. Its levels have a meaning once {@link #isFound}.
 */
public final class DdcBacklight implements BacklightDevice, AutoCloseable {
  /** DDC/CI often starts later than the picture. Tries come after 1, 2, 4, 8 and 16 s. */
  private static final int RETRIES = 5;

  private static final long FIRST_RETRY_MS = 1000;
  private static final long POWER_POLL_MS = 5000;
  private static final long HUNG_MS = 20_000;

  /** Called on the loop. */
  public interface Listener {
    /** The monitor's level or its problem may have changed. */
    void exchanged();

    /**
     * Its own buttons or another program had moved it from this brightness, so nothing was written.
     *
     * @param byUser whether the write that found this out was the user's own
     */
    void movedByOthers(double from, boolean byUser);

    /** It is not tried again by itself. Each problem is told once. */
    void gaveUp(MonitorProblem problem);
  }

  private final Sysfs sysfs;
  private final MonitorInfo monitor;
  private final String name;
  private final Listener listener;
  private final MonitorLink link;
  private final WorkQueue queue;
  private final Loop.Timer next;
  private final Loop.Timer hung;
  private final Set<MonitorProblem> told = EnumSet.noneOf(MonitorProblem.class);
  private final Supplier<Tuning> tuning;
  private Optional<MonitorLevel> level = Optional.empty();
  private Optional<MonitorProblem> problem = Optional.empty();
  private OptionalInt wanted = OptionalInt.empty();
  private boolean wantedByUser;
  private boolean busy;
  private int failures;

  public DdcBacklight(
      Loop loop,
      Sysfs sysfs,
      TransferGate gate,
      MonitorInfo monitor,
      String name,
      Supplier<Tuning> tuning,
      Listener listener) {
    this.sysfs = sysfs;
    this.monitor = monitor;
    this.name = name;
    this.tuning = tuning;
    this.listener = listener;
    link = new MonitorLink(sysfs, gate, monitor);
    queue = new WorkQueue(loop, "monitor");
    next = loop.timer(this::exchange);
    hung = loop.timer(this::reportHung);
    next.after(0);
  }

  /** What the files of the monitor with this name are stored under. */
  public static String key(String name) {
    return "monitor-" + name;
  }

  /** Whether the monitor has answered yet. */
  public boolean isFound() {
    return level.isPresent();
  }

  public Optional<MonitorProblem> monitorProblem() {
    return problem;
  }

  /** Gives a monitor that has a problem a new start, since its cause may be gone. */
  public void retry() {
    if (problem.isPresent() && !busy) {
      problem = Optional.empty();
      failures = 0;
      next.after(0);
    }
  }

  /** The brightness is where it is heading, and the level is what it last gave. */
  @Override
  public PanelState state() {
    int now = level.map(MonitorLevel::level).orElse(0);
    Levels levels = levels();
    return new PanelState(
        name, key(name), levels.brightness(wanted.orElse(now)), now, levels.max());
  }

  /** Unless the user says otherwise, the slider's percent is the number in the monitor's menu. */
  @Override
  public Levels levels() {
    return level
        .map(it -> Levels.of(it.max(), LevelScale.PERCEPTUAL, tuning.get()))
        .orElse(Levels.IDEAL);
  }

  @Override
  public void show(double brightness, double sliderPerSecond, boolean byUser) {
    if (byUser || problem.map(MonitorProblem::mayPass).orElse(true)) {
      wanted = OptionalInt.of(levels().level(brightness));
      wantedByUser = byUser;
      if (byUser || problem.isEmpty() || !next.isSet()) {
        next.after(0);
      }
    }
  }

  @Override
  public @Nullable String problem() {
    return problem.map(MonitorProblem::reason).orElse(null);
  }

  @Override
  public boolean hasPower() {
    return monitor.hasPower(sysfs);
  }

  @Override
  public void rewrite() {
    retry();
  }

  /** Makes the write that is waiting here and now, for a daemon that is about to stop. */
  public void finish(long patienceMs) {
    if (problem.isEmpty() && wanted.isPresent() && queue.finish(patienceMs)) {
      exchange();
      queue.finish(patienceMs);
    }
  }

  @Override
  public void close() {
    next.cancel();
    hung.cancel();
    queue.close(() -> {});
  }

  private void exchange() {
    if (busy) {
      return;
    }
    if (!hasPower()) {
      next.after(POWER_POLL_MS);
      return;
    }
    OptionalInt taken = wanted;
    busy = true;
    hung.after(HUNG_MS);
    queue.submit(() -> link.exchange(taken), result -> exchanged(taken, result));
  }

  private void exchanged(OptionalInt taken, MonitorLink.Result result) {
    int before = level.map(MonitorLevel::level).orElse(0);
    busy = false;
    hung.cancel();
    level = result.level();
    problem = result.problem();
    boolean byUser = wanted.isPresent() && wantedByUser;
    if (problem.isPresent()) {
      failed(problem.get());
    } else {
      failures = 0;
      wanted = result.movedByOthers() || wanted.equals(taken) ? OptionalInt.empty() : wanted;
      if (wanted.isPresent() || result.unproven()) {
        next.after(wanted.isPresent() ? 0 : MonitorLink.REVERT_MS);
      }
    }
    if (result.movedByOthers()) {
      listener.movedByOthers(levels().brightness(before), byUser);
    }
    listener.exchanged();
  }

  private void failed(MonitorProblem cause) {
    if (cause.mayPass() && failures < RETRIES) {
      next.after(FIRST_RETRY_MS << failures++);
    } else {
      wanted = OptionalInt.empty();
      next.cancel();
      tell(cause);
    }
  }

  private void reportHung() {
    problem = Optional.of(MonitorProblem.HUNG);
    tell(MonitorProblem.HUNG);
    listener.exchanged();
  }

  private void tell(MonitorProblem cause) {
    if (told.add(cause)) {
      listener.gaveUp(cause);
    }
  }
}
