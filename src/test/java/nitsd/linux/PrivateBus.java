package nitsd.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A real dbus-daemon for one test, and a loop in which any number of its clients take turns. */
public final class PrivateBus implements BeforeEachCallback, AfterEachCallback {
  private final List<String> bugs = new ArrayList<>();
  private final Loop loop = new Loop(Kernel.real(), new Log(bugs::add, () -> 0, false));
  private final List<Bus> clients = new ArrayList<>();
  private Path folder;
  private Process daemon;

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    assumeTrue(LibSystemd.PRESENT && Files.isExecutable(Path.of("/usr/bin/dbus-daemon")));
    folder = Files.createTempDirectory("bus");
    start();
  }

  @Override
  public void afterEach(ExtensionContext context) throws Exception {
    clients.forEach(Bus::close);
    loop.close();
    if (daemon != null) {
      stop();
      Files.deleteIfExists(folder.resolve("bus"));
      Files.delete(folder);
    }
    assertThat(bugs).isEmpty();
  }

  public void start() throws IOException {
    daemon =
        new ProcessBuilder("dbus-daemon", "--session", "--print-address", "--address=" + address())
            .start();
    assertThat(daemon.inputReader().readLine()).startsWith("unix:");
  }

  public void stop() throws InterruptedException {
    daemon.destroy();
    daemon.waitFor();
  }

  public Loop loop() {
    return loop;
  }

  public String address() {
    return "unix:path=" + folder.resolve("bus");
  }

  public long pid() {
    return daemon.pid();
  }

  /** A new client, which is closed after the test. */
  public Bus connect() {
    Bus client = Bus.at(loop, address());
    clients.add(client);
    return client;
  }

  /** Turns the loop until the condition holds, and fails if that takes a minute. */
  public void until(BooleanSupplier done) {
    Loop.Timer limit = loop.timer(() -> {});
    limit.after(60_000);
    while (!done.getAsBoolean()) {
      assertThat(limit.isSet()).as("in time").isTrue();
      loop.turn();
    }
    limit.cancel();
  }
}
