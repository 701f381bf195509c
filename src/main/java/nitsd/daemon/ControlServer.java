package nitsd.daemon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import nitsd.control.Message;
import nitsd.control.Protocol;
import nitsd.linux.Connection;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.UnixListener;
import nitsd.text.BadInput;
import nitsd.text.Failure;
import nitsd.text.Printable;
import org.jspecify.annotations.Nullable;

/** The control socket: who may ask what, and the limits that keep clients from crowding others. */
final class ControlServer implements AutoCloseable {
  static final int MAX_SESSIONS = 64;

  /** Enough for any request of someone who may only read. */
  static final int MAX_READER_REQUEST_BYTES = 4096;

  private static final int MAX_BUFFERED_BYTES = 1 << 20;

  /** Who may make a request. */
  enum Access {
    ANYONE,
    /** Root, the user at the seat, and the daemon's own user. */
    SEAT
  }

  /** Answers one kind of request, or throws {@link BadInput} or {@link Failure}. */
  interface Handler {
    Message answer(Message request, ClientConnection session);
  }

  private record Route(Access access, Handler handler) {}

  private final Loop loop;
  private final Log log;
  private final IntPredicate mayControl;
  private final Map<String, Route> routes = new TreeMap<>();
  private final List<ClientConnection> sessions = new ArrayList<>();
  private @Nullable UnixListener listener;
  private long accepted;

  ControlServer(Loop loop, Log log, IntPredicate mayControl) {
    this.loop = loop;
    this.log = log;
    this.mayControl = mayControl;
  }

  void route(String command, Access access, Handler handler) {
    routes.put(command, new Route(access, handler));
  }

  void listen(Path socket) throws IOException {
    listener = UnixListener.open(loop, socket, this::accept);
  }

  String answer(ClientConnection session, String line) {
    try {
      Message request = Message.parse(line);
      String command = request.text("command");
      Route route = routes.get(command);
      if (route == null) {
        throw new BadInput(
            "unknown command "
                + Printable.quoted(command)
                + "; the commands are "
                + String.join(", ", routes.keySet()));
      }
      if (route.access() == Access.SEAT && !mayControl.test(session.uid())) {
        return Protocol.refusal(
            Protocol.DENIED,
            "permission denied: \"" + command + "\" is for root and the user at the seat");
      }
      return Protocol.success(route.handler().answer(request, session));
    } catch (BadInput e) {
      return Protocol.refusal(Protocol.BAD_REQUEST, String.valueOf(e.getMessage()));
    } catch (Failure e) {
      return Protocol.refusal(Protocol.FAILED, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      log.bug(e);
      return Protocol.refusal(Protocol.FAILED, "internal fault; see: journalctl -u nitsd");
    }
  }

  int requestLimit(ClientConnection session) {
    return mayControl.test(session.uid()) ? Protocol.MAX_REQUEST_BYTES : MAX_READER_REQUEST_BYTES;
  }

  /** Closes the connection that holds the most, if all together hold too much. */
  void holdToBudget() {
    int total = 0;
    ClientConnection largest = null;
    for (ClientConnection session : sessions) {
      total += session.bufferedBytes();
      if (largest == null || session.bufferedBytes() > largest.bufferedBytes()) {
        largest = session;
      }
    }
    if (largest != null && total > MAX_BUFFERED_BYTES) {
      largest.close();
    }
  }

  /** The endings wait for the next turn, as a session can close in the middle of a decision. */
  void ended(ClientConnection session, List<Runnable> endings) {
    sessions.remove(session);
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
    new ArrayList<>(sessions).forEach(ClientConnection::close);
  }

  private void accept(Connection connection) {
    sessions.add(new ClientConnection(this, loop, connection, ++accepted));
    if (sessions.size() > MAX_SESSIONS) {
      mostDispensable().dismiss(Protocol.FAILED, "too many connections");
    }
  }

  /** Of the user with most connections: the oldest that holds nothing, or else the newest. */
  private ClientConnection mostDispensable() {
    Map<Integer, List<ClientConnection>> byUser = new HashMap<>();
    List<ClientConnection> most = List.of();
    for (ClientConnection session : sessions) {
      List<ClientConnection> own = byUser.computeIfAbsent(session.uid(), uid -> new ArrayList<>());
      own.add(session);
      most = own.size() > most.size() ? own : most;
    }
    for (ClientConnection session : most) {
      if (!session.isTied()) {
        return session;
      }
    }
    return most.get(most.size() - 1);
  }
}
