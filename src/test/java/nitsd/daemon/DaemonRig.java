package nitsd.daemon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import nitsd.control.Message;
import nitsd.control.Protocol;
import nitsd.device.FakeLaptop;
import nitsd.linux.Connection;
import nitsd.linux.Notifier;
import nitsd.linux.VirtualKernel;

/** The whole daemon on virtual time, over a laptop of plain files and its real socket. */
public final class DaemonRig implements AutoCloseable {
  public static final int ALICE = 61_000;
  public static final int BOB = 61_001;

  /** Gives raw level 7680 in 100 lux and 15360 in 1000 lux on the typical laptop. */
  public static final String CURVE =
      "[curve]\nlux = [0, 100, 1000, 10000]\nbrightness = [0.05, 0.4, 0.8, 1.0]\n";

  public final FakeLaptop laptop;
  public final VirtualKernel kernel = new VirtualKernel();
  public final Daemon daemon;

  /** Starts the daemon and gives it three seconds to settle. */
  public DaemonRig(FakeLaptop laptop, boolean dryRun) {
    this(laptop, dryRun, kernel -> {});
  }

  /** The same, with the kernel prepared before the daemon's first call. */
  public DaemonRig(FakeLaptop laptop, boolean dryRun, Consumer<VirtualKernel> prepare) {
    this.laptop = laptop;
    prepare.accept(kernel);
    try {
      daemon =
          Daemon.start(
              new DaemonEnvironment(kernel.loop(), laptop.root(), kernel.log(), dryRun),
              null,
              new Notifier(kernel.loop(), name -> null));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    kernel.advance(3000);
  }

  public DaemonRig(FakeLaptop laptop) {
    this(laptop, false);
  }

  /** The typical laptop with {@link #CURVE}, in 100 lux. */
  public static FakeLaptop laptop(Path folder) {
    return FakeLaptop.typical(folder).write("/etc/nitsd/config.toml", CURVE);
  }

  public void seat(int uid) {
    laptop.replace("/run/systemd/seats/seat0", "ACTIVE=1\nACTIVE_UID=" + uid);
    kernel.advance(2000);
  }

  /** Changes the light, and waits until the screen has followed. */
  public void light(double lux) {
    laptop.lux(lux);
    kernel.advance(20_000);
  }

  /** The result of one request by root, written with single quotes for short. */
  public Message ask(String request) {
    return askAs(0, request);
  }

  public Message askAs(int uid, String request) {
    try (Peer peer = connect(uid)) {
      return peer.ask(request);
    }
  }

  public Message status() {
    return ask("{'command':'status'}");
  }

  public Peer connect(int uid, int... gids) {
    kernel.connectAs(uid, gids);
    try {
      Peer peer = new Peer(Connection.to(kernel.loop(), Protocol.socket(laptop.root().folder())));
      kernel.settle();
      return peer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    daemon.close();
    kernel.close();
  }

  /** A client's end of a connection. */
  public final class Peer implements AutoCloseable {
    private final Connection connection;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private boolean ended;

    private Peer(Connection connection) {
      this.connection = connection;
    }

    public Message ask(String request) {
      send((request.replace('\'', '"') + "\n").getBytes(UTF_8));
      return Protocol.result(lines().get(0));
    }

    /** Sends as much as the daemon will take, and returns how much that was. */
    public int send(byte[] bytes) {
      int sent = 0;
      int count;
      do {
        count = connection.write(bytes, sent, Math.min(4096, bytes.length - sent));
        sent += Math.max(0, count);
        kernel.settle();
      } while (count > 0 && sent < bytes.length);
      return sent;
    }

    /** The lines that have arrived since the last call. */
    public List<String> lines() {
      List<String> lines = new ArrayList<>();
      byte[] chunk = new byte[4096];
      int count;
      do {
        kernel.settle();
        count = connection.read(chunk);
        for (int i = 0; i < count; i++) {
          if (chunk[i] == '\n') {
            lines.add(line.toString(UTF_8));
            line.reset();
          } else {
            line.write(chunk[i]);
          }
        }
      } while (count > 0);
      ended = count == Connection.ENDED;
      return lines;
    }

    /** Whether the last {@link #lines} found that the daemon had closed the connection. */
    public boolean ended() {
      return ended;
    }

    @Override
    public void close() {
      connection.close();
      kernel.settle();
    }
  }
}
