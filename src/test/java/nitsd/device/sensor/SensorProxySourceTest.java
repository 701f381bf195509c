package nitsd.device.sensor;

import static nitsd.device.sensor.SensorProxySource.DARK_AFTER_MS;
import static nitsd.device.sensor.SensorProxySource.PROXY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nitsd.device.LightSource;
import nitsd.light.SamplingRequest;
import nitsd.linux.BusValues;
import nitsd.linux.ScriptedBus;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The real proxy feeds the daemon in the system test bus/api. */
class SensorProxySourceTest implements LightSource.Listener {
  private static final SamplingRequest QUIET_NEAR_100 = new SamplingRequest(250, 90, 110);

  private final VirtualKernel kernel = new VirtualKernel();
  private final ScriptedBus bus = new ScriptedBus(kernel.loop());
  private final SensorProxySource source =
      new SensorProxySource(kernel.loop(), bus, kernel.log(), this);
  private final List<Double> heard = new ArrayList<>();

  @Override
  public void lux(double lux) {
    heard.add(lux);
  }

  @Override
  public void sensorChanged() {}

  @BeforeEach
  void startTheProxyIn100Lux() {
    bus.answer(PROXY.get("HasAmbientLight"), true);
    bus.answer(PROXY.get("LightLevel"), 100.0);
    bus.answer(PROXY.method("ClaimLight"));
    source.want(true, 1);
    bus.setOwned(PROXY.service(), true);
    kernel.settle();
  }

  @AfterEach
  void stop() {
    kernel.close();
  }

  @Test
  void steadyLightIsHandedOverOnceAndThenWakesNobody() {
    source.sample(QUIET_NEAR_100);
    kernel.advance(1000);
    long before = kernel.wakeUps();
    kernel.advance(600_000);
    assertThat(heard).containsExactly(100.0);
    assertThat(kernel.wakeUps()).isEqualTo(before);
    assertThat(source.status().problem()).isEmpty();
  }

  @Test
  void aChangeIsRepeatedAtTheFiltersPaceThoughTheProxyTellsItOnce() {
    source.want(true, 2);
    source.sample(new SamplingRequest(250, 190, 210));
    kernel.advance(1000);
    announce(500);
    kernel.advance(600);
    assertThat(heard).containsExactly(200.0, 1000.0, 1000.0, 1000.0);
  }

  @Test
  void theZeroBeforeTheFirstReadingIsNotDarknessUntilItLasts() {
    bus.answer(PROXY.get("LightLevel"), 0.0);
    source.sample(new SamplingRequest(250, 0, 1));
    kernel.advance(DARK_AFTER_MS - 1);
    assertThat(heard).isEmpty();
    kernel.advance(2);
    assertThat(heard).containsExactly(0.0);
  }

  @Test
  void aZeroAfterAReadingIsDarknessAndNonsenseIsDropped() {
    source.sample(QUIET_NEAR_100);
    kernel.advance(1000);
    announce(Double.NaN);
    announce(-5);
    announce(0);
    assertThat(heard).containsExactly(100.0, 0.0);
  }

  @Test
  void theLightIsClaimedOnlyWhileItIsSampledAndAgainFromANewProxy() {
    assertThat(bus.called()).doesNotContain("ClaimLight");
    source.sample(QUIET_NEAR_100);
    kernel.settle();
    bus.setOwned(PROXY.service(), false);
    assertThat(source.status().name()).isEmpty();
    bus.setOwned(PROXY.service(), true);
    kernel.settle();
    source.rest();
    announce(500);
    assertThat(bus.called())
        .filteredOn(name -> name.endsWith("Light"))
        .containsExactly("ClaimLight", "ClaimLight", "ReleaseLight");
    assertThat(heard).containsExactly(100.0, 100.0);
  }

  @Test
  void aRefusedClaimIsAProblemUntilItIsGranted() {
    bus.refuse(PROXY.method("ClaimLight"));
    source.sample(QUIET_NEAR_100);
    kernel.settle();
    assertThat(source.status().problem().orElseThrow()).contains("AccessDenied");
    bus.answer(PROXY.method("ClaimLight"));
    kernel.advance(60_000);
    assertThat(source.status().problem()).isEmpty();
    assertThat(heard).containsExactly(100.0);
  }

  @Test
  void besideASensorOfOurOwnItListensToNothing() {
    source.want(false, 1);
    assertThat(source.status().name()).isEmpty();
    assertThat(bus.subscriptions()).isZero();
  }

  private void announce(double level) {
    bus.signal(
        "PropertiesChanged",
        BusValues.of(PROXY.interfaceName(), Map.of("LightLevel", level), List.of()));
    kernel.settle();
  }
}
