package nitsd.cli;

import java.nio.channels.spi.SelectorProvider;
import java.security.Security;
import nitsd.control.Message;

/**
 * Gets {@code status}, {@code up} and {@code down} to the socket sooner.
 *
 * <p>Java asks for a {@code SecureRandom} before it opens its first Unix socket, and setting up its
 * own security providers for that takes a third of the command's time. So the launcher configures
 * none, and a second thread installs {@link KernelRandom} while the first loads the rest.
 */
final class QuickStart extends Thread {
  private QuickStart() {
    super("quick start");
  }

  static void ifLaunchedSo() throws InterruptedException {
    if ("=/dev/null".equals(System.getProperty("java.security.properties"))) {
      Thread second = new QuickStart();
      second.start();
      SelectorProvider.provider();
      Message.parse("{\"ok\":true}");
      second.join();
    }
  }

  @Override
  public void run() {
    Security.addProvider(new KernelRandom());
  }
}
