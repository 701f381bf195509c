package nitsd.daemon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import nitsd.control.Message;
import nitsd.control.Protocol;
import nitsd.curve.Slider;
import nitsd.device.FakeLaptop;
import nitsd.linux.Connection;
import nitsd.linux.Log;
import nitsd.linux.Notifier;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The whole daemon through a {@link FaultInjector}. The virtual kernel fails the test if a handler
 * throws or the loop spins. {@code -Dstorms=500} runs more seeds.
 */
class FaultTest {
  private static final String CONFIG =
      "backlight.follow = [\"ddcci*\"]\nproximity.enabled = true\n" + DaemonRig.CURVE;
  private static final int SPELLS = 25;

  private final VirtualKernel kernel = new VirtualKernel();
  private final List<String> journal = new ArrayList<>();
  private FakeLaptop laptop;
  private FaultInjector storm;

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Integer.getInteger("storms", 4));
  }

  @AfterEach
  void close() {
    kernel.close();
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void theDaemonStaysUpNeverDarkensRecoversAndSaysLittle(long seed, @TempDir Path folder)
      throws IOException {
    laptop = new FakeLaptop(folder).write("/etc/nitsd/config.toml", CONFIG);
    storm = new FaultInjector(seed, laptop, kernel);
    Log log = new Log(journal::add, kernel::monotonicMs, false);
    DaemonEnvironment around = new DaemonEnvironment(kernel.loop(), laptop.root(), log, false);
    Daemon daemon = Daemon.start(around, null, new Notifier(kernel.loop(), name -> null));
    kernel.advance(seed % 2 * 3000);
    for (int spell = 0; spell < SPELLS; spell++) {
      storm.changeFaults();
      for (int i = 0; i < 4; i++) {
        storm.happen();
        watchFor(storm.between(1, i == 0 ? 8000 : 1500));
      }
    }
    assertThat(storm.faults()).isGreaterThan(SPELLS);
    assertThat(journal).noneMatch(line -> line.contains("internal fault"));
    assertThat(journal).as("at most a line for each thing that happened").hasSizeLessThan(100);

    storm.end();
    watchFor(75_000);
    int lines = journal.size();
    assertEverythingWorks();
    assertThat(journal.subList(lines, journal.size())).noneMatch(line -> line.startsWith("warn"));

    daemon.close();
    kernel.settle();
    kernel.loop().close();
    assertThat(kernel.descriptors()).isEmpty();
    assertThat(kernel.threads()).isZero();
    assertThat(kernel.writes("/bl_power")).isEmpty();
  }

  private void watchFor(long ms) {
    for (long left = ms; left > 0; left -= 500) {
      kernel.advance(Math.min(left, 500));
      assertThat(storm.brightness())
          .as("the brightness at %d ms, after %s", kernel.monotonicMs(), journal)
          .isGreaterThan(FaultInjector.DIMMEST_BRIGHTNESS);
    }
  }

  private void assertEverythingWorks() throws IOException {
    for (double lux : new double[] {10_000, 50}) {
      storm.light(lux);
      kernel.advance(30_000);
      Message status = status();
      String context = status + " after " + journal;
      assertThat(status.text("reason")).as(context).isEqualTo("automatic");
      assertThat(status.number("ambient_lux")).as(context).isCloseTo(lux, withinPercentage(10));
      assertThat(status.number("brightness"))
          .as(context)
          .isCloseTo(storm.brightness(), within(0.003));
    }
    double percent = Slider.percent(storm.brightness());
    storm.press(FakeLaptop.KEY_DOWN);
    kernel.advance(2000);
    assertThat(Slider.percent(storm.brightness()))
        .as("after a key")
        .isCloseTo(percent - 5, within(0.5));
    storm.setBrightness(0.1);
    kernel.advance(2000);
    assertThat(status().number("brightness")).as("after a write").isCloseTo(0.1, within(0.01));
    laptop.lid(true);
    kernel.settle();
    assertThat(status().text("reason")).isEqualTo("off");
    laptop.lid(false);
    kernel.settle();
  }

  private Message status() throws IOException {
    try (Connection peer = Connection.to(kernel.loop(), Protocol.socket(laptop.root().folder()))) {
      byte[] line = "{\"command\":\"status\"}\n".getBytes(UTF_8);
      peer.write(line, 0, line.length);
      kernel.settle();
      byte[] reply = new byte[8192];
      int length = peer.read(reply);
      return Protocol.result(new String(reply, 0, length, UTF_8));
    }
  }
}
