package nitsd.daemon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nitsd.control.Protocol;
import nitsd.linux.Connection;
import nitsd.linux.Loop;
import nitsd.linux.UnixListener;
import org.jspecify.annotations.Nullable;

/**
 * The control socket: it accepts connections, and holds them to the limits that keep clients from
 * crowding others.
 */
final class ControlServer implements AutoCloseable {
  static final int MAX_CONNECTIONS = 64;

  /** Enough for any request of someone who may only read. */
  static final int MAX_READER_REQUEST_BYTES = 4096;

  private static final int MAX_BUFFERED_BYTES = 1 << 20;

  private final Loop loop;
  private final RequestRouter router;
  private final AccessPolicy access;
  private final List<ClientConnection> clients = new ArrayList<>();
  private @Nullable UnixListener listener;

  ControlServer(Loop loop, RequestRouter router, AccessPolicy access) {
    this.loop = loop;
    this.router = router;
    this.access = access;
  }

  void listen(Path socket) throws IOException {
    listener = UnixListener.open(loop, socket, this::accept);
  }

  int requestLimit(ClientConnection client) {
    return access.mayControl(client) ? Protocol.MAX_REQUEST_BYTES : MAX_READER_REQUEST_BYTES;
  }

  /** Closes the connection that holds the most, if all together hold too much. */
  void holdToBudget() {
    int total = 0;
    ClientConnection largest = null;
    for (ClientConnection client : clients) {
      total += client.bufferedBytes();
      if (largest == null || client.bufferedBytes() > largest.bufferedBytes()) {
        largest = client;
      }
    }
    if (largest != null && total > MAX_BUFFERED_BYTES) {
      largest.close();
    }
  }

  /** The endings wait for the next turn, as a client can close in the middle of a decision. */
  void ended(ClientConnection client, List<Runnable> endings) {
    clients.remove(client);
    if (listener != null) {
      endings.forEach(loop::post);
    }
  }

  @Override
  public void close() {
    if (listener != null) {
      listener.close();
      listener = null;
    }
    new ArrayList<>(clients).forEach(ClientConnection::close);
  }

  private void accept(Connection connection) {
    clients.add(new ClientConnection(this, loop, connection, router));
    if (clients.size() > MAX_CONNECTIONS) {
      mostDispensable().dismiss(Protocol.FAILED, "too many connections");
    }
  }

  /** Of the user with most connections: the oldest that holds nothing, or else the newest. */
  private ClientConnection mostDispensable() {
    Map<Integer, List<ClientConnection>> byUser = new HashMap<>();
    List<ClientConnection> most = List.of();
    for (ClientConnection client : clients) {
      List<ClientConnection> own = byUser.computeIfAbsent(client.uid(), uid -> new ArrayList<>());
      own.add(client);
      most = own.size() > most.size() ? own : most;
    }
    for (ClientConnection client : most) {
      if (!client.isTied()) {
        return client;
      }
    }
    return most.get(most.size() - 1);
  }
}
