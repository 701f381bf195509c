package nitsd.linux;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import nitsd.text.Printable;
import org.jspecify.annotations.Nullable;

/** The sd_notify protocol. Outside a {@code Type=notify} service it does nothing. */
public final class Notifier {
  private final Loop loop;
  private final @Nullable String socket;
  private final long pingEveryMs;
  private final Loop.Timer watchdog;

  /** The environment is {@code System::getenv}. */
  public Notifier(Loop loop, Function<String, @Nullable String> environment) {
    this.loop = loop;
    socket = environment.apply("NOTIFY_SOCKET");
    long watchedPid = number(environment.apply("WATCHDOG_PID"));
    boolean ours = watchedPid == 0 || watchedPid == Libc.getpid();
    pingEveryMs = ours ? number(environment.apply("WATCHDOG_USEC")) / 2000 : 0;
    watchdog = loop.timer(this::ping);
  }

  private static long number(@Nullable String text) {
    try {
      return text == null ? 0 : Long.parseLong(text);
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  /**
   * Says that start-up is over. The loop feeds the watchdog from now on, for as long as it turns.
   */
  public void ready() {
    send("READY=1");
    if (pingEveryMs > 0) {
      ping();
    }
  }

  /** Sets the line that {@code systemctl status} shows. */
  public void status(String text) {
    send("STATUS=" + Printable.of(text));
  }

  public void stopping() {
    send("STOPPING=1");
  }

  private void ping() {
    boolean sent = send("WATCHDOG=1");
    watchdog.after(sent ? pingEveryMs : Math.max(1, pingEveryMs / 4));
  }

  private boolean send(String message) {
    if (socket == null) {
      return true;
    }
    Kernel kernel = loop.kernel();
    int fd = kernel.socket(UnixAddress.AF_UNIX, UnixAddress.SOCK_DGRAM, 0);
    if (fd < 0) {
      return false;
    }
    String name = socket.startsWith("@") ? "\0" + socket.substring(1) : socket;
    byte[] bytes = message.getBytes(StandardCharsets.UTF_8);
    boolean sent =
        kernel.connect(fd, UnixAddress.of(name.getBytes(StandardCharsets.UTF_8))) == 0
            && kernel.send(fd, bytes, bytes.length) > 0;
    kernel.close(fd);
    return sent;
  }
}
