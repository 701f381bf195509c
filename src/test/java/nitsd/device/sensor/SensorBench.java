package nitsd.device.sensor;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nitsd.device.FakeLaptop;
import nitsd.device.LightSource;
import nitsd.light.SamplingRequest;
import nitsd.linux.Sysfs;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A light sensor on virtual time, and what it hands to the loop. */
abstract class SensorBench implements LightSource.Listener {
  static final String IIO = "/sys/bus/iio/devices/iio:device";
  static final String RAW = IIO + "0/in_illuminance_raw";
  static final SamplingRequest FAST = SamplingRequest.every(250);

  final VirtualKernel kernel = new VirtualKernel();
  final List<Double> handed = new ArrayList<>();
  FakeLaptop laptop;
  Sysfs sysfs;
  LightSensor light;

  @BeforeEach
  void buildAnEmptyMachine(@TempDir Path folder) {
    laptop = new FakeLaptop(folder);
    sysfs = new Sysfs(kernel, laptop.root());
  }

  @AfterEach
  void closeDescriptors() {
    kernel.close();
  }

  @Override
  public void lux(double lux) {
    handed.add(lux);
  }

  @Override
  public void sensorChanged() {}

  /** Makes an IIO device from pairs written as "file=text". */
  void device(int number, String... files) {
    for (String file : files) {
      int equals = file.indexOf('=');
      laptop.write(IIO + number + "/" + file.substring(0, equals), file.substring(equals + 1));
    }
  }

  /** A HID light sensor with an idle buffer, as in the report of an Intel sensor hub. */
  void hidSensor(int raw) {
    device(0, "name=als", "in_illuminance_raw=" + raw, "in_illuminance_scale=1.000000000");
    device(0, "buffer/enable=0", "buffer/length=2", "buffer/watermark=1");
    device(0, "trigger/current_trigger=");
    scanElement("in_intensity_both", 0, "le:s32/32>>0");
    scanElement("in_illuminance", 1, "le:s32/32>>0");
    scanElement("in_timestamp", 2, "le:s64/64>>0");
    laptop.fifo("/dev/iio:device0");
  }

  private void scanElement(String stem, int index, String type) {
    String prefix = "buffer0/" + stem;
    device(0, prefix + "_en=0", prefix + "_index=" + index, prefix + "_type=" + type);
  }

  void stream(int... words) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(words);
    laptop.send("/dev/iio:device0", bytes.array());
  }

  String attribute(String file) {
    return laptop.read(IIO + "0/" + file);
  }

  void start() {
    start(SensorSettings.DEFAULT);
  }

  void start(SensorSettings settings) {
    light = new LightSensor(kernel.loop(), sysfs, kernel.log(), settings, this);
    light.sample(FAST);
    kernel.settle();
  }

  static SensorSettings named(String device) {
    return new SensorSettings(device, 1, SensorSettings.Method.AUTO, true);
  }

  static SensorSettings by(SensorSettings.Method method) {
    return new SensorSettings("", 1, method, true);
  }

  /** The last reading that was handed over, after this much more time. */
  double luxAfter(long ms) {
    kernel.advance(ms);
    return handed.isEmpty() ? Double.NaN : handed.get(handed.size() - 1);
  }
}
