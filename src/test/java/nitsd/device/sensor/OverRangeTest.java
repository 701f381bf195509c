package nitsd.device.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import nitsd.linux.Errno;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Light above a sensor's range is bright light, however the driver shows it. */
class OverRangeTest extends SensorBench {
  private int gain = 25;
  private int integrationMs = 300;

  /** A simulated tsl2591 in daylight, a quarter of which is infrared. */
  private void shine(double lux) {
    double countsPerLux = gain * integrationMs / 408.0;
    double broadband = lux * countsPerLux / (0.75 * 0.75);
    long fullScale = integrationMs == 100 ? 37_888 : 65_535;
    long both = Math.min(fullScale, Math.round(broadband));
    long infrared = Math.min(fullScale, Math.round(broadband / 4));
    double reading = Math.pow((double) both - infrared, 2) / both / countsPerLux;
    device(0, "name=tsl2591", "integration_time=" + integrationMs / 1000.0);
    device(0, "in_intensity_both_raw=" + both, "in_intensity_ir_raw=" + infrared);
    device(0, "in_illuminance_input=" + reading);
  }

  @ParameterizedTest
  @CsvSource({"25, 300, 2005", "25, 100, 3400", "428, 300, 117"})
  void aRisingSunNeverReadsMuchDarkerThanTheSensorsRange(int gain, int ms, double rangeLux) {
    this.gain = gain;
    integrationMs = ms;
    shine(50);
    start();
    for (double lux = 50; lux < 100_000; lux *= 1.03) {
      shine(lux);
      assertThat(luxAfter(250)).isCloseTo(Math.min(lux, rangeLux), withinPercentage(11));
    }
    assertThat(light.problem()).isEmpty();
    shine(40);
    assertThat(luxAfter(250)).isCloseTo(40, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {6000, 50_000})
  void aStepFromADimRoomIntoTheSunIsBright(int sunLux) {
    shine(50);
    start();
    shine(sunLux);
    assertThat(luxAfter(250)).isCloseTo(2005, withinPercentage(1));
  }

  @Test
  void soIsAStartInTheSun() {
    shine(50_000);
    start();
    assertThat(luxAfter(1000)).isEqualTo(2000);
  }

  @Test
  void aDriverWithNoRowIsWatchedToo() {
    device(0, "name=other", "in_illuminance0_input=900");
    device(0, "in_intensity0_both_raw=65000", "in_intensity1_ir_raw=9000");
    start();
    device(0, "in_illuminance0_input=30");
    device(0, "in_intensity0_both_raw=65535", "in_intensity1_ir_raw=60000");
    assertThat(luxAfter(250)).isCloseTo(907, withinPercentage(1));
  }

  @Test
  void steadyLightCostsASecondReadOnlyNowAndThen() {
    shine(300);
    start();
    int[] looks = {0};
    kernel.inject(
        call -> {
          looks[0] += call.is("pread", "both_raw") ? 1 : 0;
          return null;
        });
    kernel.advance(60_000);
    assertThat(looks[0]).isEqualTo(6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "4294967295"})
  void acpisAllOnesIsDaylightOnceThereHasBeenARealReading(String ones) {
    device(0, "name=acpi-als", "in_illuminance_input=50");
    start();
    device(0, "in_illuminance_input=" + ones);
    assertThat(luxAfter(30_000)).isEqualTo(20_000);
    assertThat(light.problem()).isEmpty();
    device(0, "in_illuminance_input=60");
    assertThat(luxAfter(250)).isEqualTo(60);
  }

  @Test
  void minusOneFromAnotherDriverIsAnError() {
    device(0, "name=als", "in_illuminance_input=50");
    start();
    device(0, "in_illuminance_input=-1");
    assertThat(luxAfter(30_000)).isEqualTo(50);
    assertThat(light.problem()).isPresent();
  }

  @Test
  void anOverflowErrorIsDaylight() {
    device(0, "name=si1133", "in_illuminance_input=50");
    start();
    kernel.inject(call -> call.is("pread", "_input") ? -Errno.EOVERFLOW : null);
    assertThat(luxAfter(250)).isEqualTo(20_000);
  }

  @Test
  void anOverflowErrorIsDaylightAlsoFromTheFirstRead() {
    device(0, "name=si1133", "in_illuminance_input=50");
    kernel.inject(call -> call.is("pread", "_input") ? -Errno.EOVERFLOW : null);
    start();
    assertThat(luxAfter(250)).isEqualTo(20_000);
  }
}
