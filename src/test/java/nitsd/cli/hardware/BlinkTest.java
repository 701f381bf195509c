package nitsd.cli.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import nitsd.config.BacklightKeys;
import nitsd.config.Config;
import nitsd.control.Message;
import nitsd.device.FakeLaptop;
import nitsd.device.backlight.BacklightDiscovery;
import nitsd.device.backlight.BacklightSettings;
import nitsd.linux.Errno;
import nitsd.linux.Sysfs;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlinkTest {
  private final VirtualKernel kernel = new VirtualKernel();
  private final Section section = new Section("blink", "");
  private final List<Integer> shown = new ArrayList<>();
  private FakeLaptop laptop;
  private DaemonView daemon = DaemonView.ABSENT;
  private Blink blink;

  @BeforeEach
  void buildAnEmptyMachine(@TempDir Path folder) {
    laptop = new FakeLaptop(folder);
  }

  @AfterEach
  void closeDescriptors() {
    kernel.close();
  }

  private void blink(int max, int level, LongConsumer pause) {
    laptop.backlight(FakeLaptop.PANEL, "raw", max, level);
    Sysfs sysfs = new Sysfs(kernel, laptop.root());
    BacklightSettings settings = BacklightKeys.settings(Config.defaults());
    blink =
        new Blink(sysfs, settings, daemon, new PrintStream(OutputStream.nullOutputStream()), pause);
    blink.run(section, BacklightDiscovery.of(sysfs, settings).candidates());
  }

  private void look(long ms) {
    shown.add(laptop.level());
  }

  @ParameterizedTest
  @CsvSource({"7, 1", "7, 7", "2, 1", "2, 2", "255, 3", "1000, 600", "120000, 120000"})
  void itBlinksTwiceWithoutZeroAndEndsWhereItBegan(int max, int level) {
    blink(max, level, this::look);
    int other = shown.get(1);
    assertThat(other).isBetween(1, max).isNotEqualTo(level);
    assertThat(shown).containsExactly(level, other, level, other, level);
  }

  @ParameterizedTest
  @CsvSource({"255, 0", "1, 1"})
  void whatCannotBlinkWithoutZeroIsSkipped(int max, int level) {
    blink(max, level, this::look);
    assertThat(kernel.writes("")).isEmpty();
    assertThat(section.findings()).extracting(Finding::id).containsExactly("skipped");
  }

  @Test
  void anInterruptionPutsTheLevelBackForGood() {
    blink(
        100,
        20,
        ms -> {
          if (laptop.level() != 20) {
            blink.stop();
          }
          look(ms);
        });
    assertThat(shown).containsOnly(20);
    assertThat(kernel.writes("/brightness")).hasSize(2);
  }

  @Test
  void aRestoreThatFailsIsTriedAgain() {
    int[] writes = {0};
    kernel.inject(call -> call.is("pwrite", "") && ++writes[0] == 2 ? -Errno.EIO : null);
    blink(100, 20, this::look);
    assertThat(laptop.level()).isEqualTo(20);
    assertThat(section.findings()).extracting(Finding::id).containsExactly("refused");
  }

  @Test
  void nothingIsWrittenBehindTheBackOfADaemon() {
    daemon = new DaemonView(true, new Message().put("backlight", FakeLaptop.PANEL), "");
    blink(100, 20, this::look);
    daemon = new DaemonView(false, new Message(), "it gave no status");
    blink(100, 20, this::look);
    assertThat(kernel.writes("")).isEmpty();
  }
}
