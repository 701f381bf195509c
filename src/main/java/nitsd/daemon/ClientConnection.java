package nitsd.daemon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import nitsd.control.Message;
import nitsd.control.Protocol;
import nitsd.linux.Connection;
import nitsd.linux.Loop;
import nitsd.text.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * One client's connection. It never blocks, answers one request in each turn of the loop, and reads
 * no more while an answer is unsent, so a client costs little whatever it does.
 */
final class ClientConnection implements Caller {
  private static final int READ_BYTES = 4096;

  /** A stream whose reader is this many lines behind is closed. */
  private static final int MAX_UNSENT_LINES = 256;

  private static final byte[] NOTHING = new byte[0];

  private final ControlServer server;
  private final Connection connection;
  private final RequestRouter router;
  private final long id;
  private final Loop.Timer nextTurn;
  private final Deque<byte[]> unsent = new ArrayDeque<>();
  private final Map<String, Runnable> ties = new LinkedHashMap<>();
  private byte[] received = NOTHING;
  private int scanned;
  private int sentOfFirst;
  private boolean inputEnded;
  private boolean closed;

  /** The reply to the last request, until it has come. */
  private @Nullable PendingReply awaited;

  ClientConnection(ControlServer server, Loop loop, Connection connection, RequestRouter router) {
    this.server = server;
    this.connection = connection;
    this.router = router;
    id = router.newCallerId();
    nextTurn = loop.timer(this::serve);
    connection.onReady(this::ready);
  }

  @Override
  public int uid() {
    return connection.uid();
  }

  @Override
  public boolean isInGroup(int gid) {
    return connection.isInGroup(gid);
  }

  @Override
  public long id() {
    return id;
  }

  @Override
  public void push(Message message) {
    send(Protocol.success(message));
  }

  @Override
  public void tie(String name, Runnable ending) {
    ties.put(name, ending);
  }

  @Override
  public void untie(String name) {
    ties.remove(name);
  }

  @Override
  public boolean isOpen() {
    return !closed;
  }

  boolean isTied() {
    return !ties.isEmpty();
  }

  int bufferedBytes() {
    int total = received.length;
    for (byte[] line : unsent) {
      total += line.length;
    }
    return total;
  }

  @Override
  public void dismiss(String code, String reason) {
    send(Protocol.refusal(code, reason));
    close();
  }

  void close() {
    if (!closed) {
      closed = true;
      nextTurn.cancel();
      connection.close();
      unsent.clear();
      server.ended(this, new ArrayList<>(ties.values()));
    }
  }

  private void ready(int events) {
    boolean gone = (events & (Loop.HANG_UP | Loop.ERROR)) != 0;
    flush();
    if (gone) {
      awaited = null;
    }
    if (!closed && !inputEnded && lineEnd() < 0 && (gone || (events & Loop.IN) != 0)) {
      receive();
    }
    // A client that wrote and left without waiting still meant what it wrote.
    if (gone && inputEnded && received.length == 0) {
      close();
    } else if (!nextTurn.isSet()) {
      serve();
    }
  }

  private void receive() {
    byte[] chunk = new byte[READ_BYTES];
    int count = connection.read(chunk);
    if (count == Connection.ENDED) {
      inputEnded = true;
      count = received.length == 0 ? 0 : 1;
      chunk[0] = '\n';
    }
    int had = received.length;
    received = Arrays.copyOf(received, had + count);
    System.arraycopy(chunk, 0, received, had, count);
    int limit = server.requestLimit(this);
    if ((lineEnd() < 0 ? received.length : lineEnd()) > limit) {
      dismiss(Protocol.BAD_REQUEST, "a request may have at most " + limit + " bytes");
    }
    server.holdToBudget();
  }

  private void serve() {
    int end = lineEnd();
    if (!closed && end >= 0 && isIdle()) {
      String line = new String(received, 0, end, UTF_8);
      received = Arrays.copyOfRange(received, end + 1, received.length);
      scanned = 0;
      if (!line.isBlank()) {
        submit(line);
      }
    }
    if (inputEnded && received.length == 0 && isIdle() && !isTied()) {
      close();
    }
    if (!closed && isIdle() && lineEnd() >= 0) {
      nextTurn.after(0);
    }
    listen();
  }

  private boolean isIdle() {
    return unsent.isEmpty() && awaited == null;
  }

  private void submit(String line) {
    Message request;
    try {
      request = Message.parse(line);
    } catch (BadInput e) {
      send(Protocol.refusal(Protocol.BAD_REQUEST, String.valueOf(e.getMessage())));
      return;
    }
    PendingReply reply = new PendingReply();
    awaited = reply;
    router.submit(this, request, reply);
    reply.late = true;
  }

  private void send(String line) {
    if (!closed) {
      unsent.add(line.getBytes(UTF_8));
      flush();
      listen();
    }
    if (unsent.size() > MAX_UNSENT_LINES) {
      close();
    } else if (!unsent.isEmpty()) {
      server.holdToBudget();
    }
  }

  private void flush() {
    while (!unsent.isEmpty()) {
      byte[] line = unsent.getFirst();
      int count = connection.write(line, sentOfFirst, line.length - sentOfFirst);
      if (count != Connection.ENDED && sentOfFirst + count < line.length) {
        sentOfFirst += count;
        return;
      }
      unsent.removeFirst();
      sentOfFirst = 0;
    }
  }

  private void listen() {
    if (!closed) {
      connection.want(!inputEnded && unsent.isEmpty() && lineEnd() < 0, !unsent.isEmpty());
    }
  }

  private int lineEnd() {
    while (scanned < received.length && received[scanned] != '\n') {
      scanned++;
    }
    return scanned < received.length ? scanned : -1;
  }

  private final class PendingReply implements RequestRouter.Reply {
    private boolean late;

    @Override
    public void result(Message result) {
      answer(Protocol.success(result));
    }

    @Override
    public void refusal(String code, String reason) {
      answer(Protocol.refusal(code, reason));
    }

    private void answer(String line) {
      if (equals(awaited) && !closed) {
        awaited = null;
        send(line);
        if (late && !closed) {
          nextTurn.after(0);
        }
      }
    }
  }
}
