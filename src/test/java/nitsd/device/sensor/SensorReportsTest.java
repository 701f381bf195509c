package nitsd.device.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import nitsd.device.sensor.SensorSettings.Method;
import org.junit.jupiter.api.Test;

/** Faults that users reported against other tools. What doctor says of them is tested with it. */
class SensorReportsTest extends SensorBench {
  @Test
  void anIndexedChannelIsFoundAndNotScaled() {
    device(0, "name=isl29018", "in_illuminance0_input=120", "in_illuminance0_scale=0.015258");
    start();
    assertThat(handed).containsExactly(120.0);
    assertThat(light.name()).contains("isl29018");
  }

  @Test
  void aColourSensorGivesItsClearChannelAndKeepsItsBuffer() {
    device(0, "name=apds9960", "in_intensity_clear_raw=4407", "in_intensity_red_raw=1065");
    device(0, "in_intensity_green_raw=1850", "in_intensity_blue_raw=1842");
    device(0, "in_intensity_scale=1", "in_proximity_raw=188", "buffer0/enable=0");
    device(0, "buffer0/in_proximity1_en=0", "buffer0/in_proximity1_type=le:u8/8>>0");
    laptop.fifo("/dev/iio:device0");
    start();
    assertThat(luxAfter(60_000)).isEqualTo(4407);
    assertThat(kernel.logged()).singleElement().asString().contains("uncalibrated");
    assertThat(kernel.writes("")).isEmpty();
  }

  @Test
  void theLightSensorIsFoundAmongOthersUnderAnyNumber() {
    device(0, "name=magn_3d", "in_magn_x_raw=0");
    device(1, "name=accel_3d", "in_accel_x_raw=0");
    device(2, "name=gyro_3d", "in_anglvel_x_raw=0");
    device(3, "name=prox", "in_proximity_raw=0");
    device(4, "name=als", "in_illuminance_raw=75");
    start();
    assertThat(luxAfter(500)).isEqualTo(75);
    laptop.remove(IIO + 4).remove(IIO + 1);
    device(4, "name=accel_3d", "in_accel_x_raw=0");
    device(1, "name=als", "in_illuminance_raw=300");
    assertThat(luxAfter(1000)).isEqualTo(300);
    assertThat(handed).doesNotContain(0.0);
  }

  @Test
  void aConstantFirmwareSensorLosesToARealOne() {
    device(0, "name=acpi-als", "in_illuminance_raw=400", "in_illuminance_input=400");
    device(1, "name=als", "in_illuminance_raw=35000", "in_illuminance_scale=0.001");
    start();
    assertThat(handed).containsExactly(35.0);
  }

  @Test
  void eachPollReadsFromTheStartOfTheFile() {
    device(0, "in_illuminance_raw=270");
    start();
    kernel.advance(1000);
    laptop.write(RAW, 31);
    assertThat(luxAfter(250)).isEqualTo(31);
  }

  @Test
  void aFrozenFileGivesWayToTheBuffer() {
    hidSensor(270);
    start();
    kernel.advance(SensorReader.FIRST_TRIAL_AFTER_MS + 500);
    stream(800, 810);
    assertThat(luxAfter(250)).isEqualTo(810);
    assertThat(luxAfter(60_000)).isEqualTo(810);
    stream(40);
    assertThat(luxAfter(250)).isEqualTo(40);
    assertThat(kernel.logged()).filteredOn(line -> line.contains("frozen")).hasSize(1);
  }

  @Test
  void theOffsetInARecordComesFromTheEnabledChannels() {
    hidSensor(0);
    start(by(Method.BUFFER));
    stream(55);
    assertThat(luxAfter(250)).isEqualTo(55);
    light.rest();
    kernel.settle();
    device(0, "buffer0/in_intensity_both_en=1", "buffer0/in_timestamp_en=1");
    light.sample(FAST);
    kernel.settle();
    stream(1, 66, 2, 3, 4, 77, 5, 6);
    assertThat(luxAfter(250)).isEqualTo(77);
  }

  @Test
  void aSilentBufferGivesWayToTheFile() {
    hidSensor(172);
    start(by(Method.BUFFER));
    stream(170);
    assertThat(luxAfter(1000)).isEqualTo(170);
    laptop.write(RAW, 900);
    assertThat(luxAfter(250)).isEqualTo(900);
    assertThat(luxAfter(60_000)).isEqualTo(900);
  }

  @Test
  void oneStaleRecordDoesNotMakeAStillFileFrozen() {
    hidSensor(172);
    start();
    kernel.advance(SensorReader.FIRST_TRIAL_AFTER_MS + 500);
    stream(5000);
    kernel.advance(60_000);
    assertThat(handed).containsOnly(172.0);
    laptop.write(RAW, 20);
    assertThat(luxAfter(250)).isEqualTo(20);
    assertThat(attribute("buffer/enable")).isEqualTo("0");
  }

  @Test
  void theFirstZerosAfterResumeAreNotBelieved() {
    device(0, "in_illuminance_raw=300");
    start();
    laptop.write(RAW, 0);
    light.resumed();
    kernel.advance(3000);
    laptop.write(RAW, 280);
    assertThat(luxAfter(250)).isEqualTo(280);
    assertThat(handed).doesNotContain(0.0);
  }

  @Test
  void darknessThatLastsAfterResumeIsBelieved() {
    device(0, "in_illuminance_raw=300");
    start();
    laptop.write(RAW, 0);
    light.resumed();
    assertThat(luxAfter(4500)).isZero();
  }

  @Test
  void theSensorIsReopenedOnResume() {
    device(0, "in_illuminance_raw=300");
    start();
    kernel.advance(5000);
    int[] opens = {0};
    kernel.inject(
        call -> {
          opens[0] += call.is("open", "_raw") ? 1 : 0;
          return null;
        });
    kernel.advance(5000);
    assertThat(opens[0]).isZero();
    light.resumed();
    kernel.settle();
    assertThat(opens[0]).isOne();
  }

  @Test
  void applesmcGivesTheLargerOfItsPairTimesTheMultiplier() {
    laptop.write("/sys/devices/platform/applesmc.768/light", "(4,0)");
    start(new SensorSettings("", 100, Method.AUTO, true));
    assertThat(handed).containsExactly(400.0);
    laptop.write("/sys/devices/platform/applesmc.768/light", "(1,2)");
    assertThat(luxAfter(250)).isEqualTo(200);
    laptop.write("/sys/devices/platform/applesmc.768/light", "(0,0)");
    assertThat(luxAfter(250)).isZero();
  }

  @Test
  void aFirstSampleMayComeLate() {
    device(0, "name=als");
    laptop.fifo(RAW);
    start();
    kernel.advance(35_000);
    assertThat(handed).isEmpty();
    assertThat(light.problem()).get().asString().contains("does not answer");
    laptop.send(RAW, "10\n20\n30\n".getBytes());
    assertThat(luxAfter(1500)).isEqualTo(30);
    assertThat(light.problem()).isEmpty();
    light.close();
    kernel.settle();
    assertThat(kernel.threads()).isZero();
  }

  @Test
  void withNoIioThereIsOneMessageAndThenASensorIsAwaited() {
    start();
    kernel.advance(60_000);
    light.rescan();
    kernel.advance(60_000);
    assertThat(kernel.logged()).singleElement().asString().contains("no light sensor");
    assertThat(light.name()).isEmpty();
    assertThat(light.lastLux()).isEmpty();
    device(2, "name=als", "in_illuminance_input=90");
    light.rescan();
    assertThat(luxAfter(0)).isEqualTo(90);
  }

  @Test
  void aSensorBehindAShutterIsASteadyReadingAndNoFault() {
    device(0, "name=als", "in_illuminance_raw=1200", "in_illuminance_scale=0.01");
    start();
    assertThat(luxAfter(120_000)).isCloseTo(12, within(1e-9));
    assertThat(light.problem()).isEmpty();
  }
}
