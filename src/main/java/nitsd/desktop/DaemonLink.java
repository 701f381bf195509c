package nitsd.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import nitsd.control.Message;
import nitsd.control.Protocol;
import nitsd.linux.Connection;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import org.jspecify.annotations.Nullable;

/** The companion's connection to the daemon. It keeps trying for as long as there is none. */
final class DaemonLink implements AutoCloseable {
  private static final long QUICK_RETRY_MS = 500;
  private static final long SLOW_RETRY_MS = 5000;

  /** An absence that is longer than a restart. */
  private static final long GONE_AFTER_MS = 30_000;

  /** Hears from the link. */
  interface Listener {
    /** The daemon knows nothing of us yet. */
    void connected();

    void received(Message result);

    void disconnected();

    /** The daemon has been away for longer than a restart takes. */
    void gone();
  }

  private final Loop loop;
  private final Log log;
  private final Path socket;
  private final Listener listener;
  private final Loop.Timer retry;
  private final Loop.Timer patience;
  private final byte[] chunk = new byte[4096];
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();

  /** The last request of each kind on this connection. */
  private final Map<String, String> told = new HashMap<>();

  private @Nullable Connection connection;
  private boolean waiting;

  DaemonLink(Loop loop, Log log, Path socket, Listener listener) {
    this.loop = loop;
    this.log = log;
    this.socket = socket;
    this.listener = listener;
    retry = loop.timer(this::connect);
    patience = loop.timer(listener::gone);
    retry.after(0);
  }

  /** Sends the request, unless it is the last of its kind that this daemon was sent. */
  void tell(Message request) {
    String text = request + "\n";
    if (connection != null && !text.equals(told.put(request.text("command"), text))) {
      byte[] bytes = text.getBytes(UTF_8);
      if (connection.write(bytes, 0, bytes.length) != bytes.length) {
        dropped();
      }
    }
  }

  boolean hasTold(String command) {
    return told.containsKey(command);
  }

  /** Makes the next request of this kind go out even if it is a repeat. */
  void forget(String command) {
    told.remove(command);
  }

  private void connect() {
    try {
      Connection opened = Connection.to(loop, socket);
      opened.onReady(events -> read(opened));
      connection = opened;
      tell(Message.request("session"));
      listener.connected();
    } catch (IOException e) {
      waitForDaemon("the daemon is not running");
    }
  }

  private void read(Connection from) {
    int count = from.read(chunk);
    if (count == Connection.ENDED) {
      dropped();
    }
    for (int i = 0; i < count; i++) {
      if (chunk[i] == '\n') {
        String reply = line.toString(UTF_8);
        line.reset();
        handle(Message.parse(reply));
      } else {
        line.write(chunk[i]);
      }
    }
  }

  private void handle(Message reply) {
    if (waiting) {
      log.info("connected to the daemon");
      waiting = false;
      patience.cancel();
    }
    if (reply.flag("ok")) {
      listener.received(reply);
    } else if (!reply.text("code").equals(Protocol.DENIED)) {
      // A denial is ordinary: focus and idleness count only for the user at the seat.
      log.warn("the daemon refused a report: " + reply.text("error"));
    }
  }

  private void dropped() {
    disconnect();
    told.clear();
    line.reset();
    listener.disconnected();
    waitForDaemon("the daemon has stopped");
  }

  private void waitForDaemon(String why) {
    if (!waiting) {
      log.info(why + "; waiting for it");
      waiting = true;
      patience.after(GONE_AFTER_MS);
    }
    retry.after(patience.isSet() ? QUICK_RETRY_MS : SLOW_RETRY_MS);
  }

  @Override
  public void close() {
    retry.cancel();
    patience.cancel();
    disconnect();
  }

  private void disconnect() {
    if (connection != null) {
      connection.close();
      connection = null;
    }
  }
}
