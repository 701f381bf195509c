package nitsd.cli.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import nitsd.control.Message;
import nitsd.device.FakeLaptop;
import nitsd.device.sensor.SensorSettings;
import nitsd.linux.Errno;
import nitsd.linux.Sysfs;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SensorCheckTest {
  private static final String DEVICE = "/sys/bus/iio/devices/iio:device0/";
  private static final String RAW = DEVICE + "in_illuminance_raw";

  private final VirtualKernel kernel = new VirtualKernel();
  private FakeLaptop laptop;
  private DaemonView daemon = DaemonView.ABSENT;

  @BeforeEach
  void addASensor(@TempDir Path folder) {
    laptop = new FakeLaptop(folder).write(DEVICE + "name", "als").write(RAW, 400);
  }

  @AfterEach
  void closeDescriptors() {
    kernel.close();
  }

  /** The warnings and faults, each as "id: text remedy". */
  private List<String> complaints() {
    Section section = new Section("sensor", "");
    Sysfs sysfs = new Sysfs(kernel, laptop.root());
    new SensorCheck(sysfs, SensorSettings.DEFAULT, daemon, 2000, kernel::hang).run(section);
    assertThat(kernel.writes("")).isEmpty();
    return section.findings().stream()
        .filter(finding -> !finding.remedy().isEmpty())
        .map(finding -> finding.id() + ": " + finding.text() + " " + finding.remedy())
        .toList();
  }

  private void assertOnlyComplaint(String... parts) {
    assertThat(complaints()).singleElement().asString().contains(parts);
  }

  private void eachReadTakes(long ms) {
    kernel.inject(
        call -> {
          if (!call.is("pread", "_raw")) {
            return null;
          }
          kernel.hang(ms);
          return call.answer(Long.toString(ms >= 5000 ? 0 : kernel.monotonicMs()));
        });
  }

  @Test
  void aSensorThatMovesDrawsNoComplaint() {
    eachReadTakes(150);
    assertThat(complaints()).isEmpty();
  }

  @Test
  void aConstantValueIsSaidNeverToMove() {
    assertOnlyComplaint("still:", "never moved from 400 lux", "keys work");
  }

  @Test
  void aFrozenSensorIsOfferedItsBuffer() {
    laptop.write(DEVICE + "scan_elements/in_illuminance_en", 0);
    assertOnlyComplaint("frozen", "sensor.method = \"buffer\"");
  }

  @Test
  void aLowSteadyValueSuggestsTheShutter() {
    laptop.write(RAW, 1200).write(DEVICE + "in_illuminance_scale", 0.01);
    assertOnlyComplaint("covered:", "12 lux", "shutter");
  }

  @Test
  void aStillRoomIsNoComplaintOnceTheDaemonHasSeenTheSensorMove() {
    daemon = new DaemonView(true, new Message().put("sensor", "als").put("sensor_moved", true), "");
    assertThat(complaints()).isEmpty();
  }

  @Test
  void applesmcIsSaidToNeedAMultiplier() {
    laptop.remove("/sys/bus").write("/sys/devices/platform/applesmc.768/light", "(4,0)");
    assertThat(complaints()).anyMatch(text -> text.matches("uncalibrated: .*sensor.multiplier.*"));
  }

  @Test
  void aSensorThatNeverAnswersIsAFault() {
    laptop.fifo(RAW);
    assertOnlyComplaint("no-reading:", "does not answer");
  }

  @Test
  void aSilentHubIsNotTakenForDarkness() {
    eachReadTakes(5100);
    assertOnlyComplaint("no-reading:", "does not answer");
  }

  @Test
  void aSensorThatTheDaemonIsStuckOnIsNotRead() {
    String problem = "no reading from als: its reads do not return";
    daemon = new DaemonView(true, new Message().put("sensor_problem", problem), "");
    eachReadTakes(60_000);
    assertOnlyComplaint("stuck:", problem);
    assertThat(kernel.monotonicMs()).isZero();
  }

  @Test
  void aSlowSensorIsTimed() {
    eachReadTakes(1000);
    assertOnlyComplaint("slow:", "1000 ms");
  }

  @Test
  void aDeniedReadIsAFaultUnlessTheDaemonCanRead() {
    kernel.inject(call -> call.is("open", "_raw") ? -Errno.EACCES : null);
    assertOnlyComplaint("Permission", "sudo");
    daemon = new DaemonView(true, new Message().put("sensor", "als"), "");
    assertThat(complaints()).isEmpty();
  }

  @Test
  void aCheckThatHangsIsLeftBehindAndReported() throws InterruptedException {
    CompletableFuture<Void> device = new CompletableFuture<>();
    Section section = new Section("sensor", "");
    section.start(unused -> device.join()).finishBy(System.nanoTime());
    device.complete(null);
    assertThat(section.findings()).extracting(Finding::id).containsExactly("stuck");
  }
}
