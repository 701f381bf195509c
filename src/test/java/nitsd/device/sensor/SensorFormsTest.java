package nitsd.device.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import nitsd.linux.Errno;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SensorFormsTest extends SensorBench {
  @ParameterizedTest
  @CsvSource({
    "in_illuminance_input=12.5, 12.5",
    "in_illuminance_raw=120 in_illuminance_scale=0.5 in_illuminance_offset=-20, 50",
    "in_illuminance_raw=10 in_illuminance_offset=-20, 0",
    "in_illuminance_raw=-5 in_illuminance_offset=25, 20",
    "in_illuminance0_raw=10 in_illuminance0_scale=3 in_illuminance_scale=5 scale=7, 30",
    "in_illuminance0_raw=10 in_illuminance_scale=5 scale=7, 50",
    "in_illuminance1_raw=10 scale=7, 70",
    "in_illuminance0_mean_raw=44, 44",
    "in_illuminance_raw=10 in_illuminance_scale=0.000000, 10",
    "in_illuminance_raw=10 in_intensity_scale=9 in_proximity_scale=9, 10",
    "in_illuminance_raw=10 in_illuminance_calibscale=9 in_illuminance_calibbias=9, 10",
    "in_illuminance_input=77 in_illuminance_raw=1000 in_illuminance_scale=0.125, 77",
    "in_illuminance_input_target=133 in_illuminance_both_raw=60 in_illuminance_ir_raw=9, 60",
    "in_illuminance_clear_raw=60 in_intensity_both_raw=9, 60",
    "in_intensity_both_raw=7056 in_intensity_scale=0.001, 7.056",
    "in_intensity0_both_raw=30 in_intensity1_ir_raw=9, 30",
    "name=apds9960 in_intensity_clear_raw=640 in_intensity_scale=16, 40",
    "name=bh1745 in_intensity_clear_raw=400 in_intensity_scale=512, 204800",
    "in_intensity_red_raw=1 in_intensity_green_raw=2 in_intensity_blue_raw=3, 2",
    "in_illuminance_input=0 in_intensity_both_raw=3 in_intensity_ir_raw=4, 0",
  })
  void eachFormGivesItsLux(String files, double lux) {
    device(0, files.split(" "));
    start();
    assertThat(luxAfter(1000)).isCloseTo(lux, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "in_illuminance_ir_raw=5",
        "in_intensity_uv_raw=5",
        "in_illuminance_input_target=5",
        "in_illuminance_raw=-22",
        "in_illuminance_raw=-22 in_illuminance_offset=100",
        "in_illuminance_input=-1",
        "in_illuminance_raw=4294967295 in_illuminance_scale=0.001",
        "in_illuminance_input=nan",
        "in_illuminance_input=1e999",
        "in_illuminance_input=12abc",
        "in_illuminance_input=",
        "in_illuminance_raw=7000 in_illuminance_scale=soon",
        "name=acpi-als in_illuminance_input=-1",
        "in_illuminance0_input=0 in_intensity0_both_raw=4000 in_intensity1_ir_raw=6000",
      })
  void whatIsNotLightGivesNoSampleAndOneWarning(String files) {
    device(0, files.split(" "));
    start();
    kernel.advance(30_000);
    assertThat(handed).isEmpty();
    assertThat(light.problem()).isPresent();
    assertThat(kernel.logged()).filteredOn(line -> line.startsWith("warning")).hasSize(1);
  }

  @Test
  void aChangeOfScaleIsFollowed() {
    device(0, "in_illuminance_raw=1000", "in_illuminance_scale=0.1");
    start();
    device(0, "in_illuminance_raw=250", "in_illuminance_scale=0.4");
    kernel.advance(1000);
    assertThat(handed).containsOnly(100.0);
  }

  @Test
  void theSensorInTheLidBeatsThatInTheBaseAndLuxBeatsIntensity() {
    device(0, "name=a", "in_intensity_clear_raw=1", "location=lid");
    device(1, "name=cros-ec-light", "in_illuminance_input=2", "location=base");
    device(2, "name=cros-ec-light", "in_illuminance_input=3", "label=als-display");
    start();
    device(1, "in_illuminance_input=5000");
    kernel.advance(60_000);
    assertThat(handed).containsOnly(3.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tsl2591", "tsl*", "iio:device1", "desk", IIO + "1", IIO + "1/*_input"})
  void anOverrideChoosesByNameFolderLabelOrPath(String device) {
    device(0, "name=als", "in_illuminance_input=1");
    device(1, "name=tsl2591", "in_illuminance_input=2", "label=desk");
    start(named(device));
    assertThat(handed).containsExactly(2.0);
  }

  @Test
  void anOverrideThatMatchesNothingListsWhatThereIs() {
    device(0, "name=als", "in_illuminance_input=1");
    start(named("bh1750"));
    assertThat(handed).isEmpty();
    assertThat(light.problem()).get().asString().contains("\"bh1750\"", "als");
    light.configure(SensorSettings.DEFAULT);
    assertThat(luxAfter(0)).isOne();
  }

  @Test
  void anyFileMayHoldTheNumberAndMayComeLate() {
    start(named("/run/lux"));
    laptop.write("/run/lux", " 42.5\r");
    assertThat(luxAfter(3500)).isEqualTo(42.5);
    for (int lux = 1; lux < 20; lux++) {
      laptop.replace("/run/lux", lux);
      assertThat(luxAfter(250)).isEqualTo(lux);
    }
  }

  @Test
  void theFileBehindALinkMayBeReplacedToo() {
    laptop.write("/data/lux", 1).link("/run/light", "/data/lux");
    start(named("/run/light"));
    kernel.advance(5000);
    laptop.replace("/data/lux", 2);
    assertThat(luxAfter(250)).isEqualTo(2);
    laptop.remove("/data").write("/data/lux", 3);
    assertThat(luxAfter(250)).isEqualTo(3);
  }

  @Test
  void withoutInotifyAReplacedFileIsStillFollowed() {
    kernel.inject(call -> call.name().equals("inotify") ? -Errno.EMFILE : null);
    laptop.write("/lux", 1);
    start(named("/lux"));
    kernel.advance(5000);
    laptop.replace("/lux", 2);
    assertThat(luxAfter(1250)).isEqualTo(2);
  }

  @Test
  void aFileThatTheServiceCannotSeeIsExplained() {
    start(named("/home/nobody-at-all/lux"));
    assertThat(light.problem()).get().asString().contains("cannot see into /home/", "/run");
  }

  @Test
  void aFileMayAlsoBeNamedWithTheRootInFront() {
    laptop.write("/lux", 8);
    start(named(laptop.root().path("/lux").toString()));
    assertThat(handed).containsExactly(8.0);
  }

  @Test
  void aFailingSensorGivesWayToTheNextAndIsTakenBack() {
    device(0, "name=als", "in_illuminance_input=-1");
    device(1, "name=acpi-als", "in_illuminance_input=60");
    start();
    assertThat(luxAfter(11_000)).isEqualTo(60);
    device(0, "in_illuminance_input=70");
    assertThat(luxAfter(11_000)).isEqualTo(70);
  }

  @Test
  void ofTwinSensorsTheOneThatSeesLightWins() {
    device(0, "name=als", "in_illuminance_raw=0");
    device(1, "name=als", "in_illuminance_raw=200");
    start();
    assertThat(luxAfter(11_000)).isEqualTo(200);
    handed.clear();
    light.rescan();
    kernel.advance(60_000);
    assertThat(handed).containsOnly(200.0);
  }
}
