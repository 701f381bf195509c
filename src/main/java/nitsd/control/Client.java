package nitsd.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import nitsd.text.BadInput;

/** A blocking connection to the daemon. It needs no native library, so it starts quickly. */
public final class Client implements Closeable {
  /** What fits in a socket address. */
  private static final int MAX_PATH_BYTES = 100;

  private static final int PATIENCE_SECONDS = 20;

  private final SocketChannel channel;
  private final ByteBuffer received = ByteBuffer.allocate(4096).flip();

  private Client(SocketChannel channel) {
    this.channel = channel;
  }

  /** Connects to the daemon under this root folder, or throws {@link NotRunning}. */
  public static Client connect(Path root) throws IOException {
    Path socket = Protocol.socket(root).toAbsolutePath();
    try {
      return new Client(open(socket));
    } catch (IOException e) {
      if (Files.exists(socket) && !Files.isWritable(socket)) {
        throw new IOException("may not connect to " + socket + "; try again as root", e);
      }
      String remedy =
          root.getNameCount() == 0 ? "sudo systemctl start nitsd" : "nitsd run --root " + root;
      throw new NotRunning("the daemon is not running. Start it with: " + remedy);
    }
  }

  /** One request on a connection of its own. */
  @CanIgnoreReturnValue
  public static Message ask(Path root, Message request) throws IOException {
    try (Client client = connect(root)) {
      return client.ask(request);
    }
  }

  /** Sends a request and returns its result, as {@link Protocol#result} reads it. */
  @CanIgnoreReturnValue
  public Message ask(Message request) throws IOException {
    ByteBuffer line = ByteBuffer.wrap((request + "\n").getBytes(UTF_8));
    if (line.remaining() > Protocol.MAX_REQUEST_BYTES) {
      throw new BadInput("the request is over " + Protocol.MAX_REQUEST_BYTES / 1024 + " KiB");
    }
    Deadline deadline = new Deadline(channel);
    deadline.start();
    try {
      while (line.hasRemaining()) {
        channel.write(line);
      }
      return next();
    } catch (ClosedChannelException e) {
      throw new IOException(
          "the daemon did not answer in " + PATIENCE_SECONDS + " s; see: systemctl status nitsd",
          e);
    } finally {
      deadline.interrupt();
    }
  }

  /** Waits for the next message of a stream. Throws {@link NotRunning} once the daemon has gone. */
  public Message next() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    while (true) {
      while (received.hasRemaining()) {
        byte next = received.get();
        if (next == '\n') {
          return Protocol.result(line.toString(UTF_8));
        }
        line.write(next);
      }
      received.clear();
      int count = channel.read(received);
      received.flip();
      if (count < 0) {
        throw new NotRunning("the daemon has stopped");
      }
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private static SocketChannel open(Path socket) throws IOException {
    if (socket.toString().getBytes(UTF_8).length <= MAX_PATH_BYTES) {
      return SocketChannel.open(UnixDomainSocketAddress.of(socket));
    }
    Path folder = Files.createTempDirectory(Path.of("/tmp"), "nitsd");
    Path shortcut = folder.resolve("s");
    try {
      return SocketChannel.open(
          UnixDomainSocketAddress.of(Files.createSymbolicLink(shortcut, socket)));
    } finally {
      Files.deleteIfExists(shortcut);
      Files.delete(folder);
    }
  }

  /** Ends a wait for a daemon that is stopped or stuck: a blocking channel has no time limit. */
  private static final class Deadline extends Thread {
    private final SocketChannel channel;

    Deadline(SocketChannel channel) {
      super("deadline");
      this.channel = channel;
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        sleep(PATIENCE_SECONDS * 1000L);
        channel.close();
      } catch (InterruptedException | IOException answeredOrClosed) {
        // Either way nobody is waiting any more.
      }
    }
  }
}
