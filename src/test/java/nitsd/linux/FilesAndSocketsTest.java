package nitsd.linux;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nitsd.device.FakeLaptop;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesAndSocketsTest {
  @TempDir Path folder;
  private final VirtualKernel kernel = new VirtualKernel();

  @AfterEach
  void close() {
    kernel.close();
  }

  private Sysfs sysfs() {
    return new Sysfs(kernel, new Root(folder));
  }

  @Test
  void aShorterNumberLeavesNoTailInAPlainFile() throws IOException {
    Path file = Files.writeString(folder.resolve("brightness"), "19200\n");
    try (Attribute attribute = sysfs().open(file, Kernel.O_RDWR)) {
      assertThat(attribute.write(7)).isZero();
      assertThat(attribute.read()).isEqualTo(7);
    }
    assertThat(Files.readString(file)).isEqualTo("7\n");
  }

  @Test
  void whatIsNoNumberIsAnErrorAndNeverZero() throws IOException {
    Path file = folder.resolve("value");
    assertThat(sysfs().number(file)).isEqualTo(-Errno.ENOENT);
    assertThat(sysfs().number(Files.writeString(file, "\n"))).isEqualTo(-Errno.ENODATA);
    for (String text : List.of("-22", "1x", "99999999999999999999999", "\0")) {
      assertThat(sysfs().number(Files.writeString(file, text))).isEqualTo(-Errno.EBADMSG);
    }
    new FakeLaptop(folder).fifo("value");
    assertThat(sysfs().number(file)).isEqualTo(-Errno.ESPIPE);
    assertThat(sysfs().list(file)).isEmpty();
    assertThat(Errno.describe(-Errno.ENOENT)).isNotBlank();
  }

  @Test
  void devicesAreListedInTheOrderOfTheirNumbers() {
    new FakeLaptop(folder).write("in/event10", 0).write("in/event2", 0).write("in/by-id", 0);
    assertThat(sysfs().list("/in")).map(Sysfs::name).containsExactly("by-id", "event2", "event10");
  }

  @Test
  void aLockHasOneHolderAtATime() throws IOException {
    Path file = folder.resolve("lock");
    LockFile first = LockFile.take(kernel, file).orElseThrow();
    assertThat(LockFile.take(kernel, file)).isEmpty();
    first.close();
    assertThat(LockFile.take(kernel, file)).isPresent();
  }

  @Test
  void aSocketWorksPastTheLimitOnItsPathAndKnowsItsPeer() throws IOException {
    Path path = Files.createDirectory(folder.resolve("deep".repeat(40))).resolve("control.sock");
    List<Connection> accepted = new ArrayList<>();
    UnixListener listener = UnixListener.open(kernel.loop(), path, accepted::add);
    Connection client = Connection.to(kernel.loop(), path);
    kernel.settle();
    Connection server = accepted.get(0);
    byte[] buffer = new byte[2];
    assertThat(server.uid()).isEqualTo(kernel.uid());
    assertThat(server.read(buffer)).isZero();
    client.write("oh hi".getBytes(UTF_8), 3, 2);
    assertThat(server.read(buffer)).isEqualTo(2);
    assertThat(buffer).asString(UTF_8).isEqualTo("hi");
    assertThat(server.write(new byte[1 << 24], 0, 1 << 24)).isBetween(1, 1 << 23);
    client.close();
    assertThat(server.write(buffer, 0, 2)).isEqualTo(Connection.ENDED);
    listener.close();
    assertThat(path).doesNotExist();
  }

  @Test
  void systemdHearsReadyAndThenTheWatchdogAtHalfItsPeriod() {
    Path path = folder.resolve("notify");
    int fd = kernel.socket(UnixAddress.AF_UNIX, UnixAddress.SOCK_DGRAM, 0);
    UnixAddress.with(kernel, path, address -> kernel.bind(fd, address));
    var environment = Map.of("NOTIFY_SOCKET", path.toString(), "WATCHDOG_USEC", "60000000");
    List<String> heard = new ArrayList<>();
    byte[] buffer = new byte[64];
    kernel
        .loop()
        .watch(
            fd,
            Loop.IN,
            events -> heard.add(new String(buffer, 0, kernel.read(fd, buffer), UTF_8)));
    new Notifier(kernel.loop(), environment::get).ready();
    kernel.advance(59_000);
    assertThat(heard).containsExactly("READY=1", "WATCHDOG=1", "WATCHDOG=1");
  }

  @Test
  void theCLibraryGivesEachZonesOffsetInTurn() {
    assumeTrue(Files.exists(Path.of("/usr/share/zoneinfo/Asia/Kolkata")), "needs tzdata");
    Kernel real = Kernel.real();
    assertThat(real.utcOffsetSeconds("Asia/Kolkata")).isEqualTo(19_800);
    assertThat(real.utcOffsetSeconds("America/Phoenix")).isEqualTo(-25_200);
    assertThat(real.utcOffsetSeconds("No/Where")).isZero();
  }
}
