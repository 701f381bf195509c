package nitsd.machines;

import java.util.function.Function;
import nitsd.device.FakeLaptop;
import nitsd.linux.Call;

/** Simulates how amdgpu turns a level into light under AMD's stock curve, overflow included. */
final class AmdgpuDriver implements Function<Call, Integer> {
  static final String NAME = "amdgpu_bl1";
  static final String SENSOR = "/sys/bus/iio/devices/iio:device0/in_illuminance_raw";
  static final int MAX = 65_535;

  /** Some points of the curve: the firmware's 8-bit signal, and the percentage that it gives. */
  private static final double[] SIGNALS = {0, 14, 23, 38, 55, 75, 98, 123, 152, 183, 218, 247};

  private static final double[] PERCENTS = {0, 2, 10, 20, 30, 40, 50, 60, 70, 80, 90, 98};

  private final FakeLaptop laptop;
  private int min;

  /**
   * {@code minSignal} is the firmware's lowest signal. The higher it is, the wider the dark top.
   */
  AmdgpuDriver(FakeLaptop laptop, int minSignal) {
    this.laptop = laptop;
    min = minSignal * 257;
  }

  /** With no minimum the arithmetic cannot overflow. */
  void mend() {
    min = 0;
  }

  /** The share of the time that the backlight is lit at this level. */
  double duty(int level) {
    long signal = Math.round(level * 255.0 / (MAX - min));
    long result = Math.round(Math.round(percent(signal)) * signal / 101.0);
    return result > 255 ? 0 : (min + result * (MAX - min) / 255.0) / MAX;
  }

  double duty() {
    return duty(laptop.level(NAME));
  }

  int highestLitLevel() {
    int level = MAX;
    while (duty(level) == 0) {
      level--;
    }
    return level;
  }

  private static double percent(long signal) {
    for (int i = 1; i < SIGNALS.length; i++) {
      if (signal <= SIGNALS[i]) {
        double share = (signal - SIGNALS[i - 1]) / (SIGNALS[i] - SIGNALS[i - 1]);
        return PERCENTS[i - 1] + share * (PERCENTS[i] - PERCENTS[i - 1]);
      }
    }
    return PERCENTS[PERCENTS.length - 1];
  }

  @Override
  public Integer apply(Call call) {
    return call.is("pread", "actual_brightness")
        ? call.answer(Long.toString(Math.round(duty() * MAX)))
        : null;
  }
}
