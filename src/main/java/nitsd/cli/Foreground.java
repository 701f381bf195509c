package nitsd.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.daemon.Daemon;
import nitsd.daemon.DaemonEnvironment;
import nitsd.linux.Bus;
import nitsd.linux.Kernel;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Notifier;
import nitsd.linux.Root;
import nitsd.linux.Signals;
import nitsd.text.BadInput;
import org.jspecify.annotations.Nullable;

/** Runs the daemon on this thread, with the real kernel and signals, until it is told to stop. */
final class Foreground {
  private Foreground() {}

  static void run(Path root, @Nullable Path config, boolean dryRun) throws IOException {
    if (!Files.isDirectory(root)) {
      throw new BadInput(root + ": --root needs a folder that exists");
    }
    Log log = Log.toStandardError();
    try (Loop loop = new Loop(Kernel.real(), log)) {
      // Signals come first, so that one during start-up waits in the loop and does not kill us.
      List<Daemon> started = new ArrayList<>();
      Signals.deliver(loop, () -> started.get(0).hangUp(), loop::stop);
      DaemonEnvironment environment =
          new DaemonEnvironment(loop, new Root(root), log, dryRun, systemBus(loop, new Root(root)));
      try (Daemon daemon = Daemon.start(environment, config, new Notifier(loop, System::getenv))) {
        started.add(daemon);
        loop.run();
      } finally {
        environment.bus().ifPresent(Bus::close);
      }
    }
  }

  /** A simulated laptop has no business on the machine's own bus. */
  private static Optional<Bus> systemBus(Loop loop, Root root) {
    if (root.isReal()) {
      return Optional.of(Bus.system(loop));
    }
    String address = System.getenv("DBUS_SYSTEM_BUS_ADDRESS");
    return address == null || address.isEmpty()
        ? Optional.empty()
        : Optional.of(Bus.at(loop, address));
  }
}
