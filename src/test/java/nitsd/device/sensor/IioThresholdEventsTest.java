package nitsd.device.sensor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import nitsd.light.SamplingRequest;
import nitsd.linux.Errno;
import nitsd.linux.Kernel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A veml6030 at ten counts a lux, whose event descriptor is a FIFO. */
class IioThresholdEventsTest extends SensorBench {
  private static final String THRESH = "events/in_illuminance_thresh_";

  private final List<String> eventFileCalls = new ArrayList<>();
  private boolean hasInterrupt = true;

  @BeforeEach
  void addASensorWithEvents() {
    device(0, THRESH + "rising_value=65535", THRESH + "falling_value=0", THRESH + "either_en=0");
    shine(100);
    laptop.fifo("/dev/iio:device0").fifo("/events");
    kernel.inject(
        call -> {
          if (call.path().contains(THRESH) && call.name().matches("pread|pwrite")) {
            eventFileCalls.add(call.name() + " " + call.path().replaceAll(".*thresh_", ""));
            return hasInterrupt ? null : -Errno.EINVAL;
          }
          if (!call.is("ioctl", "iio:device0")) {
            return null;
          }
          int fd = kernel.open(laptop.root().path("/events"), Kernel.O_RDWR | Kernel.O_NONBLOCK);
          ByteBuffer.wrap(call.bytes()).order(ByteOrder.nativeOrder()).putInt(fd);
          return 0;
        });
    start();
    settleAround(100);
  }

  private void shine(int lux) {
    device(0, "in_illuminance_input=" + lux, "in_illuminance_raw=" + lux * 10);
  }

  private void settleAround(int lux) {
    light.sample(new SamplingRequest(1100, lux * 0.75, lux * 1.25));
    kernel.advance(2500);
  }

  private void announce(int lux) {
    shine(lux);
    laptop.send("/events", new byte[16]);
    kernel.settle();
  }

  private long wakeUpsInAMinute() {
    long before = kernel.wakeUps();
    kernel.advance(60_000);
    return kernel.wakeUps() - before;
  }

  @Test
  void theThresholdsAreTheQuietBandInCounts() {
    assertThat(attribute(THRESH + "falling_value")).isEqualTo("750");
    assertThat(attribute(THRESH + "rising_value")).isEqualTo("1250");
    assertThat(attribute(THRESH + "either_en")).isEqualTo("1");
  }

  @Test
  void pollingSlowsOnlyAfterAnEventHasComeTrue() {
    assertThat(wakeUpsInAMinute()).isGreaterThan(50);
    announce(400);
    assertThat(luxAfter(0)).isEqualTo(400);
    settleAround(400);
    assertThat(wakeUpsInAMinute()).isLessThan(9);
    announce(20);
    assertThat(luxAfter(0)).isEqualTo(20);
  }

  @Test
  void aMissedEventBringsPollingBack() {
    announce(400);
    settleAround(400);
    shine(40);
    assertThat(luxAfter(10_000)).isEqualTo(40);
    settleAround(40);
    assertThat(wakeUpsInAMinute()).isGreaterThan(50);
  }

  @Test
  void aStormOfFalseAlarmsEndsTheirUse() {
    for (int i = 0; i < 10; i++) {
      announce(100);
    }
    assertThat(attribute(THRESH + "either_en")).isEqualTo("0");
    assertThat(light.feed()).isEqualTo(LightSensor.Feed.FILE);
  }

  @Test
  void aThresholdIsNeverRead() {
    announce(400);
    settleAround(400);
    light.rest();
    kernel.settle();
    assertThat(eventFileCalls)
        .contains("pwrite rising_value")
        .doesNotContain("pread rising_value", "pread falling_value");
  }

  @Test
  void withNoInterruptOneRefusedWriteIsAllThatTouchesTheEventFiles() {
    light.close();
    kernel.settle();
    eventFileCalls.clear();
    hasInterrupt = false;
    start();
    settleAround(100);
    shine(400);
    assertThat(luxAfter(1100)).isEqualTo(400);
    settleAround(400);
    light.close();
    kernel.settle();
    assertThat(eventFileCalls).containsExactly("pwrite rising_value");
  }

  @Test
  void aRestSwitchesTheEventsOffAgain() {
    light.rest();
    kernel.settle();
    assertThat(attribute(THRESH + "either_en")).isEqualTo("0");
    assertThat(kernel.descriptors()).noneMatch(path -> path.endsWith("/events"));
  }
}
