package nitsd.cli.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import nitsd.cli.Run;
import nitsd.device.FakeLaptop;
import nitsd.device.sensor.SensorSettings;
import nitsd.linux.Sysfs;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordTest {
  @TempDir Path root;
  private final VirtualKernel kernel = new VirtualKernel();

  @AfterEach
  void closeDescriptors() {
    kernel.close();
  }

  private Recording record(FakeLaptop laptop, Writer out) {
    Recording recording = new Recording(kernel.loop(), out);
    Sysfs sysfs = new Sysfs(kernel, laptop.root());
    recording.fromSensor(sysfs, kernel.log(), SensorSettings.DEFAULT, 250);
    return recording;
  }

  @Test
  void whatIsRecordedReplays() throws IOException {
    FakeLaptop laptop = new FakeLaptop(root).sensor(12.5);
    StringWriter trace = new StringWriter();
    kernel.advance(5000);
    Recording recording = record(laptop, trace);
    kernel.advance(1000);
    laptop.lux(-1);
    kernel.advance(1000);
    laptop.lux(900);
    kernel.advance(20_000);
    assertThat(recording.finish()).isBetween(80L, 88L);
    assertThat(trace.toString())
        .startsWith("time_ms,event,value\n0,lux,12.5\n250,lux,12.5\n")
        .doesNotContain("-1")
        .endsWith("\n22000,query,\n");
    assertThat(Run.with(trace.toString(), Map.of(), "replay", "--root", root, "-").out())
        .contains("22000,query,900.0000,");
  }

  @Test
  void aFailedWriteEndsTheRecordingAndIsReported() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    Recording recording = record(new FakeLaptop(root).sensor(1), closed);
    kernel.settle();
    assertThat(kernel.loop().isStopped()).isTrue();
    assertThatThrownBy(recording::finish).isInstanceOf(IOException.class);
  }

  @Test
  void withNoSensorItSaysSoAndWritesNothing() {
    Run run = Run.of("record", "--root", root, "-o", root.resolve("trace.csv"));
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("no light sensor");
    assertThat(root.resolve("trace.csv")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sensor.device = 'iio-sensor-proxy'", "camera.enabled = true"})
  void aLightThatOnlyTheDaemonReadsIsRefusedWithTheRemedy(String setting) {
    new FakeLaptop(root).write("/etc/nitsd/config.toml", setting);
    Run run = Run.of("record", "--root", root, "--sensor");
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("record without --sensor");
  }

  @Test
  void anEarlierRecordingIsNeverOverwritten() {
    FakeLaptop laptop = new FakeLaptop(root).sensor(1).write("/trace.csv", "precious");
    assertThat(Run.of("record", "--root", root, "-o", root + "/trace.csv").status()).isEqualTo(2);
    assertThat(laptop.read("/trace.csv")).isEqualTo("precious");
  }
}
