package nitsd.device.monitor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import nitsd.linux.Sysfs;
import org.jspecify.annotations.Nullable;

/**
 * The exchanges with one monitor: it finds the bus, checks that each Set takes, and notices what
 * others have changed. Its calls block, and must come one after another.
 */
final class MonitorLink {
  /** A monitor that overrules a Set does so within this time. */
  static final long REVERT_MS = 2000;

  /** Some monitors round to steps of up to a twentieth, so a smaller change may not show. */
  private static final int COARSEST_STEPS = 20;

  private static final int SET_TRIES = 2;

  /**
   * What an exchange came to.
   *
   * @param level the latest that the monitor has given, in this exchange or an earlier one
   * @param movedByOthers whether the level was not where we had left it, so that nothing was set
   * @param unproven whether the monitor has yet to show that it keeps what it is set to
   */
  record Result(
      Optional<MonitorLevel> level,
      boolean movedByOthers,
      boolean unproven,
      Optional<MonitorProblem> problem) {}

  private record Change(int from, int to, long atMs) {}

  private final Sysfs sysfs;
  private final TransferGate gate;
  private final MonitorInfo monitor;
  private OptionalInt bus = OptionalInt.empty();
  private Optional<MonitorLevel> lastRead = Optional.empty();
  private @Nullable Change lastChange;
  private boolean keepsLevels;

  MonitorLink(Sysfs sysfs, TransferGate gate, MonitorInfo monitor) {
    this.sysfs = sysfs;
    this.gate = gate;
    this.monitor = monitor;
  }

  /**
   * Reads the level and, if one is wanted, sets it and reads it back. It is all done on one
   * descriptor, as some monitors obey a Set only straight after a Get.
   */
  Result exchange(OptionalInt wanted) {
    try (MonitorChannel channel = open()) {
      MonitorLevel found = channel.get();
      boolean moved = note(found);
      if (wanted.isPresent() && wanted.getAsInt() != found.level() && !moved) {
        change(channel, found, wanted.getAsInt());
      }
      return new Result(lastRead, moved, lastChange != null && !keepsLevels, Optional.empty());
    } catch (MonitorException e) {
      bus = OptionalInt.empty();
      return new Result(lastRead, false, false, Optional.of(e.problem()));
    }
  }

  private void change(MonitorChannel channel, MonitorLevel from, int to) throws MonitorException {
    boolean shouldShow = Math.abs(to - from.level()) * COARSEST_STEPS > from.max();
    for (int tries = 0; tries < SET_TRIES; tries++) {
      lastChange = new Change(from.level(), to, sysfs.kernel().monotonicMs());
      channel.set(to);
      MonitorLevel after = channel.get();
      lastRead = Optional.of(after);
      if (after.level() != from.level() || !shouldShow) {
        return;
      }
    }
    throw new MonitorException(MonitorProblem.IGNORED);
  }

  /**
   * Whether somebody else has changed the level. A monitor that fades may have been read back on
   * its way, so the level that was sent is ours too.
   */
  private boolean note(MonitorLevel found) throws MonitorException {
    Change change = lastChange;
    boolean ours = change != null && found.level() == change.to();
    boolean moved = lastRead.isPresent() && found.level() != lastRead.get().level() && !ours;
    lastRead = Optional.of(found);
    lastChange = moved ? null : change;
    if (change != null && !keepsLevels) {
      if (moved && found.level() == change.from()) {
        throw new MonitorException(MonitorProblem.REVERTED);
      }
      keepsLevels = sysfs.kernel().monotonicMs() - change.atMs() >= REVERT_MS;
    }
    return moved;
  }

  /** A dock that was plugged in again during sleep may have dealt its buses differently. */
  private MonitorChannel open() throws MonitorException {
    if (bus.isEmpty() || !(monitor.ownsBuses() || leadsToMonitor(bus.getAsInt()))) {
      bus = OptionalInt.of(findBus());
    }
    return open(bus.getAsInt());
  }

  private MonitorChannel open(int number) throws MonitorException {
    Path ddcci = MonitorInfo.ddcci(sysfs, number);
    return Files.exists(ddcci) ? new DdcciChannel(sysfs, ddcci) : openBus(number);
  }

  private I2cChannel openBus(int number) throws MonitorException {
    return I2cChannel.open(sysfs.kernel(), gate, MonitorInfo.node(sysfs, number));
  }

  private int findBus() throws MonitorException {
    Optional<MonitorProblem> obstacle = monitor.obstacle(sysfs);
    if (obstacle.isPresent()) {
      throw new MonitorException(obstacle.get());
    }
    if (!monitor.ownsBuses()) {
      return searchCard();
    }
    for (int number : monitor.buses()) {
      if (monitor.buses().size() == 1
          || Files.exists(MonitorInfo.ddcci(sysfs, number))
          || leadsToMonitor(number)) {
        return number;
      }
    }
    throw new MonitorException(MonitorProblem.NO_ANSWER);
  }

  /** A monitor behind a dock can also show its EDID on a bus where it answers nothing else. */
  private int searchCard() throws MonitorException {
    MonitorProblem problem = monitor.noBus();
    int twinsLeft = monitor.twinsBefore();
    for (int number : monitor.buses()) {
      try {
        if (leadsToMonitor(number)) {
          try (MonitorChannel channel = open(number)) {
            channel.get();
          }
          if (twinsLeft-- == 0) {
            return number;
          }
        }
      } catch (MonitorException e) {
        // What a live bus said tells more than a dead one's silence.
        boolean tellsMore = e.problem() != MonitorProblem.NO_ANSWER || problem == monitor.noBus();
        problem = tellsMore ? e.problem() : problem;
      }
    }
    throw new MonitorException(problem);
  }

  private boolean leadsToMonitor(int number) throws MonitorException {
    try (I2cChannel channel = openBus(number)) {
      return channel.edid().equals(Optional.of(monitor.edid()));
    }
  }
}
