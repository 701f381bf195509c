package nitsd.device.sensor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import nitsd.device.sensor.SensorSettings.Method;
import nitsd.light.SamplingRequest;
import nitsd.linux.Errno;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BufferTest extends SensorBench {
  @ParameterizedTest
  @CsvSource({"0.000000, '', 4", "0, 0 0.5 2.5 10, 2.5", "0, [1 1 100], 4", "1.0, '', 1.0"})
  void aFrequencyOfZeroIsRaisedWhileTheBufferIsRead(String found, String offered, String used) {
    String frequency = "in_illuminance_sampling_frequency";
    hidSensor(270);
    device(0, frequency + "=" + found, frequency + "_available=" + offered);
    start(by(Method.BUFFER));
    assertThat(attribute(frequency)).isEqualTo(used);
    light.rest();
    kernel.settle();
    assertThat(attribute(frequency)).isEqualTo(found);
  }

  private static final List<String> AS_FOUND = List.of("0", "2", "0", "");

  private List<String> setUp() {
    return Stream.of(
            "buffer/enable",
            "buffer/length",
            "buffer0/in_illuminance_en",
            "trigger/current_trigger")
        .map(this::attribute)
        .toList();
  }

  @Test
  void theDeviceIsSetUpForReadingAndLeftAsFoundForARest() {
    hidSensor(100);
    start(by(Method.BUFFER));
    assertThat(setUp()).containsExactly("1", "127", "1", "als-dev0");
    assertThat(light.feed()).isEqualTo(LightSensor.Feed.BUFFER);
    light.rest();
    kernel.settle();
    assertThat(setUp()).isEqualTo(AS_FOUND);
  }

  @Test
  void aFileThatMovesIsNeverGivenATrial() {
    hidSensor(100);
    start();
    laptop.write(RAW, 101);
    kernel.advance(600_000);
    assertThat(kernel.writes("")).isEmpty();
  }

  @Test
  void inAStillRoomTrialsAreShortAndEverRarer() {
    hidSensor(100);
    start();
    kernel.advance(SensorReader.FIRST_TRIAL_AFTER_MS + SensorReader.TRIAL_MS + 500);
    assertThat(setUp()).isEqualTo(AS_FOUND);
    light.sample(SamplingRequest.every(1100));
    kernel.advance(3_600_000);
    assertThat(kernel.writes("/enable").size() / 2).isBetween(10, 17);
    assertThat(handed).containsOnly(100.0);
  }

  @Test
  void noTrialCanSpoilTheStartOfAnInstalledProxy() {
    hidSensor(100);
    laptop.write("/usr/libexec/iio-sensor-proxy", "");
    start();
    kernel.advance(120_000);
    assertThat(kernel.writes("")).isEmpty();
    laptop.write("/dev/null", "").link("/etc/systemd/system/iio-sensor-proxy.service", "/dev/null");
    assertThat(IioBuffer.proxyMayStart(sysfs)).isFalse();
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "BUFFER"})
  void theEchoOfOurOwnReadOfAFrozenFileIsNoRecord(Method method) {
    hidSensor(100);
    kernel.inject(
        call -> {
          if (call.is("pread", "_raw") && attribute("buffer/enable").equals("1")) {
            stream(100);
          }
          return null;
        });
    start(by(method));
    kernel.advance(SensorReader.FIRST_TRIAL_AFTER_MS + 1000);
    stream(990);
    kernel.advance(1000);
    stream(1000);
    assertThat(luxAfter(60_000)).isEqualTo(1000);
    stream(100);
    assertThat(luxAfter(250)).isEqualTo(100);
  }

  @Test
  void pollingWritesNothing() {
    hidSensor(100);
    start(SensorSettings.DEFAULT.readOnly());
    kernel.advance(120_000);
    assertThat(kernel.writes("")).isEmpty();
  }

  @Test
  void aBufferThatTheProxyHoldsIsLeftAlone() {
    hidSensor(100);
    device(0, "buffer/enable=1", "buffer/length=128");
    start(by(Method.BUFFER));
    assertThat(luxAfter(120_000)).isEqualTo(100);
    assertThat(kernel.writes("")).isEmpty();
    assertThat(kernel.logged()).filteredOn(line -> line.contains("another program")).hasSize(1);
  }

  @Test
  void aProxyThatComesLaterGetsTheBufferAndKeepsItsSettings() {
    hidSensor(100);
    start(by(Method.BUFFER));
    device(0, "buffer/length=128");
    assertThat(luxAfter(2500)).isEqualTo(100);
    assertThat(light.feed()).isEqualTo(LightSensor.Feed.FILE);
    assertThat(setUp()).containsExactly("1", "128", "1", "als-dev0");
  }

  @Test
  void aBufferThatTheProxyTurnedOffIsSetUpAgain() {
    hidSensor(100);
    start(by(Method.BUFFER));
    device(0, "buffer/enable=0", "buffer0/in_illuminance_en=0", "trigger/current_trigger=");
    kernel.advance(SensorReader.TRIAL_MS + 500);
    assertThat(setUp()).containsExactly("1", "127", "1", "als-dev0");
  }

  @Test
  void aBufferLeftOnByAKilledRunIsTakenBack() {
    hidSensor(100);
    device(0, "buffer/enable=1", "buffer/length=127", "buffer0/in_illuminance_en=1");
    start(by(Method.BUFFER));
    stream(9);
    assertThat(luxAfter(250)).isEqualTo(9);
    light.rest();
    kernel.settle();
    assertThat(attribute("buffer/enable")).isEqualTo("0");
  }

  @Test
  void aRefusedSetUpIsUndoneAndTheFileIsRead() {
    hidSensor(100);
    kernel.inject(call -> call.is("pwrite", "/enable") ? -Errno.EINVAL : null);
    start(by(Method.BUFFER));
    assertThat(handed).containsExactly(100.0);
    assertThat(setUp()).isEqualTo(AS_FOUND);
  }

  @Test
  void aFrozenValueIsNotHandedOverAgainAfterARest() {
    hidSensor(270);
    start();
    kernel.advance(SensorReader.FIRST_TRIAL_AFTER_MS + 500);
    stream(800, 800);
    kernel.advance(250);
    light.rest();
    kernel.settle();
    handed.clear();
    light.sample(FAST);
    kernel.advance(500);
    stream(30);
    kernel.advance(5000);
    assertThat(handed).containsOnly(30.0);
  }
}
