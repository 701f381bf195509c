package nitsd.desktop.display;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import nitsd.night.Matrix;

/** Gamma ramps as X11 and Wayland both carry them: all red, all green, all blue, 16 bits each. */
public final class GammaRamps {
  /** The bytes of one level in all three channels. */
  public static final int BYTES_PER_LEVEL = 6;

  /** A calibration that keeps less than a quarter of the range is taken for junk. */
  private static final int MIN_RANGE = 0x4000;

  /** Measured calibrations have small dips. */
  private static final int MAX_DIP = 0x400;

  private GammaRamps() {}

  /** Ramps of at least two levels that change nothing. */
  public static byte[] linear(int levels) {
    byte[] ramps = new byte[BYTES_PER_LEVEL * levels];
    CharBuffer values = values(ramps);
    for (int i = 0; i < 3 * levels; i++) {
      values.put((char) Math.round(65535.0 * (i % levels) / (levels - 1)));
    }
    return ramps;
  }

  /** The matrix's ramps, on top of a calibration. */
  public static byte[] render(Matrix matrix, byte[] calibration) {
    byte[] ramps = new byte[calibration.length];
    CharBuffer values = values(ramps);
    for (int channel = 0; channel < 3; channel++) {
      values.put(matrix.ramp(channel, channel(calibration, channel)));
    }
    return ramps;
  }

  /** Whether every channel rises and a picture would be visible. Some servers start with junk. */
  public static boolean isPlausible(byte[] ramps) {
    int range = 0;
    for (int channel = 0; channel < 3; channel++) {
      char[] ramp = channel(ramps, channel);
      for (int i = 1; i < ramp.length; i++) {
        if (ramp[i] < ramp[i - 1] - MAX_DIP) {
          return false;
        }
      }
      range = Math.max(range, ramp[ramp.length - 1] - ramp[0]);
    }
    return range >= MIN_RANGE;
  }

  private static char[] channel(byte[] ramps, int channel) {
    char[] ramp = new char[ramps.length / BYTES_PER_LEVEL];
    values(ramps).get(channel * ramp.length, ramp);
    return ramp;
  }

  private static CharBuffer values(byte[] ramps) {
    return ByteBuffer.wrap(ramps).order(ByteOrder.nativeOrder()).asCharBuffer();
  }
}
