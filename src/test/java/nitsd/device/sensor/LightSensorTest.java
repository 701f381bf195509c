package nitsd.device.sensor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import nitsd.light.SamplingRequest;
import nitsd.linux.Errno;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LightSensorTest extends SensorBench {
  private static final SamplingRequest STEADY = new SamplingRequest(1100, 90, 110);
  private static final long FOR_EVER_MS = 1L << 40;

  private void startAt(int lux) {
    device(0, "name=als", "in_illuminance_raw=" + lux);
    start();
  }

  private void hangEachRead(String file, long ms) {
    kernel.inject(
        call -> {
          if (call.is("pread", file)) {
            kernel.hang(ms);
          }
          return null;
        });
  }

  @Test
  void steadyLightWakesOnlyTheSamplerAndStillShowsInStatus() {
    startAt(100);
    light.sample(STEADY);
    kernel.advance(20_000);
    laptop.write(RAW, 105);
    long before = kernel.wakeUps();
    kernel.advance(600_000);
    assertThat(kernel.wakeUps() - before).isBetween(540L, 560L);
    assertThat(handed).containsExactly(100.0);
    assertThat(light.lastLux()).hasValue(105);
    laptop.write(RAW, 111);
    assertThat(luxAfter(1100)).isEqualTo(111);
  }

  @Test
  void aTickInSteadyLightIsOneSystemCall() {
    startAt(100);
    light.sample(STEADY);
    kernel.advance(20_000);
    List<String> calls = new ArrayList<>();
    kernel.inject(
        call -> {
          if (call.onWorker()) {
            calls.add(call.name());
          }
          return null;
        });
    kernel.advance(11_000);
    assertThat(calls).hasSize(10).containsOnly("pread");
  }

  @Test
  void aFasterPaceTakesEffectAtOnceButNeverReadsEarly() {
    startAt(200);
    light.sample(SamplingRequest.every(5000));
    kernel.advance(100);
    handed.clear();
    light.sample(SamplingRequest.every(200));
    light.rescan();
    kernel.advance(99);
    assertThat(handed).isEmpty();
    kernel.advance(1);
    assertThat(handed).hasSize(1);
  }

  @Test
  void aRestingSensorIsClosedAndNeverWakes() {
    startAt(100);
    light.rest();
    kernel.settle();
    long before = kernel.wakeUps();
    kernel.advance(3_600_000);
    assertThat(kernel.wakeUps()).isEqualTo(before);
    assertThat(kernel.descriptors()).noneMatch(path -> path.endsWith("_raw"));
    light.sample(STEADY);
    kernel.settle();
    assertThat(handed).containsExactly(100.0, 100.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {Errno.EIO, Errno.EBUSY, Errno.ETIMEDOUT, Errno.EACCES, Errno.ENODEV})
  void aFailedReadIsNoSample(int errno) {
    startAt(100);
    kernel.inject(call -> call.is("pread", "_raw") ? -errno : null);
    kernel.advance(120_000);
    assertThat(handed).containsExactly(100.0);
    assertThat(kernel.logged()).hasSize(2);
    kernel.heal();
    laptop.write(RAW, 7);
    assertThat(luxAfter(1200)).isEqualTo(7);
    assertThat(light.problem()).isEmpty();
  }

  @Test
  void aFileCaughtEmptyIsReadAgainSoon() {
    startAt(100);
    light.sample(STEADY);
    laptop.write(RAW, "");
    kernel.advance(1100);
    laptop.write(RAW, 500);
    assertThat(luxAfter(100)).isEqualTo(500);
  }

  @Test
  void theZeroOfASilentHubIsNotDarkness() {
    kernel.letJobsHang();
    startAt(100);
    laptop.write(RAW, 0);
    hangEachRead("_raw", 5000);
    kernel.advance(120_000);
    assertThat(handed).containsExactly(100.0);
    assertThat(kernel.threads()).isOne();
  }

  @Test
  void aReadBegunBeforeARestIsDropped() {
    kernel.letJobsHang();
    startAt(100);
    kernel.inject(
        call -> {
          if (!call.is("pread", "_raw") || kernel.monotonicMs() > 250) {
            return null;
          }
          kernel.hang(1000);
          return call.answer("999");
        });
    kernel.advance(300);
    light.rest();
    light.sample(FAST);
    kernel.advance(2000);
    assertThat(handed).hasSizeGreaterThan(1).containsOnly(100.0);
  }

  @Test
  void readsThatNeverReturnCostFewThreadsAndDoNotHideANewSensor() {
    kernel.letJobsHang();
    startAt(100);
    hangEachRead("device0/in_illuminance_raw", FOR_EVER_MS);
    for (int round = 0; round < 30; round++) {
      light.resumed();
      kernel.advance(30_000);
    }
    assertThat(kernel.threads()).isEqualTo(SamplerConfig.MAX_HANGS_OF_ONE_SENSOR + 1);
    assertThat(light.problem()).get().matches(LightSensor::tellsOfHang);
    device(1, "name=als", "in_illuminance_raw=55");
    light.rescan();
    assertThat(luxAfter(0)).isEqualTo(55);
  }

  @Test
  void aSensorIsTakenBackWhenItsHungReadsReturn() {
    kernel.letJobsHang();
    startAt(100);
    hangEachRead("_raw", 200_000);
    kernel.advance(100_000);
    kernel.heal();
    laptop.write(RAW, 5);
    assertThat(luxAfter(180_000)).isEqualTo(5);
    assertThat(kernel.threads()).isOne();
  }

  @Test
  void twentyRoundsOfUnpluggingLeakNothing() {
    startAt(100);
    int descriptors = kernel.descriptors().size();
    for (int round = 1; round <= 20; round++) {
      laptop.remove(IIO + (round - 1));
      kernel.advance(500);
      assertThat(light.name()).isEmpty();
      device(round, "name=als", "in_illuminance_raw=" + round);
      light.rescan();
      assertThat(luxAfter(0)).isEqualTo(round);
    }
    assertThat(kernel.descriptors()).hasSize(descriptors);
    assertThat(kernel.threads()).isOne();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void randomFaultsNeverInventALightAndAreOutlived(long seed) {
    kernel.letJobsHang();
    hidSensor(100_000);
    device(0, "in_illuminance_scale=0.001");
    start();
    int descriptors = kernel.descriptors().size();
    Random random = new Random(seed);
    kernel.inject(
        call -> {
          int dice = call.onWorker() && !call.path().isEmpty() ? random.nextInt(40) : -1;
          if (dice == 0) {
            kernel.hang(random.nextInt(30_000));
          }
          if (dice == 1 && call.name().equals("pread")) {
            return call.answer("\u00ff?");
          }
          return dice > 36 && !call.name().equals("close") ? -Errno.EIO : null;
        });
    kernel.advance(600_000);
    assertThat(handed).containsOnly(100.0);
    kernel.heal();
    kernel.advance(100_000);
    laptop.write(RAW, 5000);
    assertThat(luxAfter(1200)).isEqualTo(5);
    assertThat(kernel.descriptors()).hasSize(descriptors);
    assertThat(kernel.threads()).isOne();
  }
}
