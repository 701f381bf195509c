package nitsd.cli.demo;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import nitsd.cli.Subcommand;
import nitsd.control.Client;
import nitsd.daemon.Daemon;
import nitsd.daemon.DaemonEnvironment;
import nitsd.linux.Kernel;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Notifier;
import nitsd.linux.Root;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code nitsd demo}. */
@Command(
    name = "demo",
    description = {
      "Try nitsd on a simulated laptop, with no sensor and no root.",
      "The real daemon runs in a temporary folder. In a terminal, keys change the light and press"
          + " the brightness keys. Otherwise a short scene plays."
    },
    footer = {"  nitsd demo", "  nitsd demo --scene"})
public final class DemoCommand extends Subcommand {
  private static final double OFFICE_LUX = 150;

  @Option(names = "--scene", description = "Play the short scene, even in a terminal.")
  private boolean scene;

  @Override
  protected int run() throws IOException, InterruptedException {
    CountDownLatch tidy = new CountDownLatch(1);
    Thread player = Thread.currentThread();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt(player, tidy)));
    String temporary = terminal().env("TMPDIR");
    Path parent =
        root().getNameCount() > 0 ? root() : Path.of(temporary.isEmpty() ? "/tmp" : temporary);
    try (SimulatedLaptop laptop = new SimulatedLaptop(parent, OFFICE_LUX);
        Loop loop = new Loop(Kernel.real(), Log.toStandardError())) {
      DaemonEnvironment around =
          new DaemonEnvironment(loop, new Root(laptop.root()), Log.silent(), false);
      Daemon daemon = Daemon.start(around, null, new Notifier(loop, name -> null));
      Thread service = new Thread(loop::run, "daemon");
      service.start();
      try {
        play(laptop);
      } finally {
        loop.stop();
        service.join();
        daemon.close();
      }
    } finally {
      tidy.countDown();
    }
    return 0;
  }

  private void play(SimulatedLaptop laptop) throws IOException {
    boolean live = !scene && terminal().inIsTerminal() && terminal().outIsTerminal();
    try (Client client = Client.connect(laptop.root())) {
      if (!live || terminal().env("TERM").equals("dumb")) {
        new DemoScript(laptop, client, out()).play();
      } else {
        new LiveView(laptop, client, terminal()).show();
      }
    } catch (InterruptedException | ClosedByInterruptException ctrlC) {
      // Clears the flag, so that the tidying up can wait for the daemon's thread.
      Thread.interrupted();
    }
  }

  /** On Ctrl-C, lets the player restore the terminal and remove the folder. */
  private static void interrupt(Thread player, CountDownLatch tidy) {
    try {
      if (tidy.getCount() > 0) {
        player.interrupt();
        tidy.await(3, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
