package nitsd.device.camera;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nitsd.device.LightSource;
import nitsd.light.SamplingRequest;
import nitsd.linux.Root;
import nitsd.linux.Sysfs;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CameraSourceTest implements LightSource.Listener {
  private static final long MINUTE_MS = 60_000;
  private static final long INTERVAL_MS = 10 * MINUTE_MS;
  private static final SamplingRequest OFTEN = SamplingRequest.every(250);

  @TempDir Path root;
  private final VirtualKernel kernel = new VirtualKernel();
  private final SimulatedWebcam webcam = new SimulatedWebcam();
  private final List<Double> readings = new ArrayList<>();
  private CameraSource source;

  @Override
  public void lux(double lux) {
    readings.add(lux);
  }

  @Override
  public void sensorChanged() {}

  @AfterEach
  void close() {
    source.close();
    kernel.close();
  }

  /** Lets it take its first reading, and starts the counts again. */
  private void start(long intervalMs) {
    SimulatedWebcam.list(root, "video0", "Integrated Camera");
    Cameras cameras = new Cameras(new Sysfs(kernel, new Root(root)), node -> webcam.opened());
    CameraSettings settings = new CameraSettings("", intervalMs, List.of());
    source = new CameraSource(kernel.loop(), kernel.log(), cameras, settings, this, () -> {});
    source.sample(OFTEN);
    kernel.advance(MINUTE_MS);
    assertThat(readings).hasSize(1);
    readings.clear();
    webcam.starts = 0;
  }

  private void assertOneReadingNear(double lux) {
    assertThat(readings).singleElement().matches(read -> Math.abs(read - lux) <= lux / 5);
  }

  @Test
  void itLooksEveryTenMinutesAndEveryTwentyOnBatteryAndSleepsBetween() {
    start(INTERVAL_MS);
    long wakeUps = kernel.wakeUps();
    kernel.advance(60 * MINUTE_MS);
    assertThat(webcam.starts).isEqualTo(6);
    assertThat(kernel.wakeUps() - wakeUps).isLessThan(6 * 5);
    source.onBattery(true);
    kernel.advance(60 * MINUTE_MS);
    assertThat(webcam.starts).isEqualTo(9);
    assertThat(readings).hasSize(9);
  }

  @Test
  void withNoIntervalOnlyAnEventCausesALook() {
    start(0);
    kernel.advance(600 * MINUTE_MS);
    assertThat(webcam.starts).isZero();
    source.lightMayHaveChanged();
    kernel.advance(2000);
    assertThat(webcam.starts).isEqualTo(1);
  }

  @Test
  void aBurstOfKeyPressesGetsOneLook() {
    start(INTERVAL_MS);
    for (int gapMs : new int[] {200, 200, 900, 200, 3000, 2000, 500}) {
      source.lightMayHaveChanged();
      kernel.advance(gapMs);
    }
    kernel.advance(MINUTE_MS);
    assertThat(webcam.starts).isEqualTo(1);
  }

  @Test
  void nothingCausesALookInARestOrAHoldAndTheirEndDoes() {
    start(INTERVAL_MS);
    source.hold(true);
    source.lightMayHaveChanged();
    source.readingNeeded();
    kernel.advance(60 * MINUTE_MS);
    source.rest();
    source.hold(false);
    source.lightMayHaveChanged();
    kernel.advance(60 * MINUTE_MS);
    source.sample(OFTEN);
    source.lightMayHaveChanged();
    kernel.advance(1900);
    assertThat(webcam.starts).isZero();
    kernel.advance(200);
    assertOneReadingNear(100);
  }

  @Test
  void aRestEndsALookAtOnceAndItsLightIsNotUsed() {
    kernel.letJobsHang();
    start(INTERVAL_MS);
    String asFound = webcam.settings();
    webcam.beforeEachFrame = () -> kernel.hang(33);
    source.lightMayHaveChanged();
    kernel.advance(1200);
    assertThat(webcam.streaming).isTrue();
    source.rest();
    kernel.advance(34);
    assertThat(webcam.open).isFalse();
    assertThat(webcam.settings()).isEqualTo(asFound);
    assertThat(readings).isEmpty();
    assertThat(source.status().problem()).isEmpty();
  }

  @Test
  void aLoneWildReadingIsNeverReported() {
    start(INTERVAL_MS);
    webcam.beforeEachFrame = () -> webcam.optics.lux = webcam.starts == 1 ? 3000 : 100;
    kernel.advance(INTERVAL_MS);
    assertOneReadingNear(100);
  }

  @Test
  void aRealChangeIsReportedAfterASecondLook() {
    start(INTERVAL_MS);
    webcam.optics.lux = 1000;
    kernel.advance(INTERVAL_MS);
    assertThat(webcam.starts).isEqualTo(2);
    assertOneReadingNear(1000);
  }

  @Test
  void lightThatNeverSettlesGetsThreeLooksAndTheirMedian() {
    start(INTERVAL_MS);
    webcam.beforeEachFrame = () -> webcam.optics.lux = new int[] {3000, 5, 600}[webcam.starts - 1];
    kernel.advance(INTERVAL_MS);
    assertOneReadingNear(600);
  }

  @Test
  void aCoverKeepsTheLastReading() {
    start(INTERVAL_MS);
    webcam.optics.lux = 0;
    kernel.advance(INTERVAL_MS);
    assertThat(webcam.starts).isEqualTo(1);
    assertThat(readings).isEmpty();
    assertThat(source.status().problem().orElseThrow()).contains("black");
  }

  @Test
  void blackAfterDimLightIsDarknessUnlessTheLaptopHasRestedSince() {
    webcam.optics.lux = 5;
    start(INTERVAL_MS);
    webcam.optics.lux = 0;
    kernel.advance(INTERVAL_MS);
    assertThat(readings).containsExactly(0.0);
    source.rest();
    source.sample(OFTEN);
    kernel.advance(MINUTE_MS);
    assertThat(readings).hasSize(1);
  }

  @Test
  void aLookThatACallPreventedIsMadeUpForAndDoesNotCountAsAUse() {
    start(0);
    long usedMs = source.lastUsedWallMs().orElseThrow();
    webcam.inCall = true;
    source.lightMayHaveChanged();
    kernel.advance(MINUTE_MS);
    assertThat(source.status().problem().orElseThrow()).contains("another program");
    assertThat(source.lastUsedWallMs()).hasValue(usedMs);
    webcam.inCall = false;
    kernel.advance(2 * MINUTE_MS);
    assertOneReadingNear(100);
    assertThat(source.status().problem()).isEmpty();
    assertThat(source.lastUsedWallMs().orElseThrow()).isGreaterThan(usedMs);
  }
}
