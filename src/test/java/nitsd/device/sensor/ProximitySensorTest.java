package nitsd.device.sensor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import nitsd.linux.Errno;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProximitySensorTest extends SensorBench {
  private static final ProximitySettings ON = new ProximitySettings(true, "", 0);

  private final List<Boolean> near = new ArrayList<>();
  private ProximitySensor proximity;

  private void watch(ProximitySettings settings) {
    proximity = new ProximitySensor(kernel.loop(), sysfs, kernel.log(), settings, near::add);
    kernel.advance(1000);
  }

  private void startCovered() {
    device(0, "name=stk3310", "in_proximity_raw=300", "in_proximity_nearlevel=250");
    watch(ON);
  }

  private void reach(int value) {
    device(0, "in_proximity_raw=" + value);
    kernel.advance(ProximitySensor.PERIOD_MS);
  }

  @Test
  void unlessEnabledItHasNoThread() {
    device(0, "in_proximity_raw=300", "in_proximity_nearlevel=250");
    watch(ProximitySettings.OFF);
    assertThat(near).isEmpty();
    assertThat(kernel.threads()).isZero();
  }

  @Test
  void nearBeginsAtTheLevelAndEndsWellBelowIt() {
    startCovered();
    reach(201);
    kernel.advance(60_000);
    assertThat(near).containsExactly(true);
    reach(199);
    reach(249);
    assertThat(near).containsExactly(true, false);
    reach(250);
    assertThat(near).containsExactly(true, false, true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"error", "hang", "garbage", "unplug", "disable", "rest"})
  void whateverEndsTheReadingsMeansFar(String end) {
    kernel.letJobsHang();
    startCovered();
    switch (end) {
      case "error" -> kernel.inject(call -> call.is("pread", "_raw") ? -Errno.EIO : null);
      case "garbage" -> device(0, "in_proximity_raw=4294967295");
      case "unplug" -> laptop.remove(IIO + 0);
      case "disable" -> proximity.configure(ProximitySettings.OFF);
      case "rest" -> proximity.watch(false);
      default ->
          kernel.inject(
              call -> {
                if (call.is("pread", "_raw")) {
                  kernel.hang(1_000_000);
                }
                return null;
              });
    }
    kernel.advance(ProximitySensor.LAPSE_MS);
    assertThat(near).containsExactly(true, false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"label=proximity-wifi-left", "label=proximity-lap", "name=prox", "name=sx9310"})
  void aSensorOfSomethingElseIsPassedOver(String mark) {
    device(0, "in_proximity0_raw=300", "in_proximity_nearlevel=1", mark);
    watch(ON);
    assertThat(near).isEmpty();
    assertThat(kernel.logged()).singleElement().asString().contains("no proximity sensor");
  }

  @Test
  void withNoNearLevelNothingIsGuessed() {
    device(0, "name=apds9960", "in_proximity_raw=188");
    watch(ON);
    assertThat(near).isEmpty();
    assertThat(kernel.logged()).singleElement().asString().contains("proximity.near_level");
    proximity.configure(new ProximitySettings(true, "apds*", 150));
    kernel.settle();
    assertThat(near).containsExactly(true);
  }
}
