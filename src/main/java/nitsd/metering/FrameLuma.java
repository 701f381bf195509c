package nitsd.metering;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * All that is kept of a frame. Luma runs from 16 (black) to 235 (white).
 *
 * @param room the typical luma of the top and the sides. The middle is left out, because the screen
 *     lights the user's face there.
 * @param highlights the luma that a tenth of the whole frame exceeds
 */
public record FrameLuma(double room, int highlights) {
  static final int BLACK = 16;
  static final int WHITE = 235;

  private static final int COLUMNS = 16;
  private static final int ROWS = 12;
  private static final int NOISE = 2;

  /** Samples a grid of points, given the luma at a pixel's x and y. */
  public static FrameLuma of(int width, int height, IntBinaryOperator lumaAt) {
    int[] all = new int[COLUMNS * ROWS];
    int[] room = new int[all.length];
    int roomCount = 0;
    for (int row = 0; row < ROWS; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        int x = (2 * column + 1) * width / (2 * COLUMNS);
        int luma = lumaAt.applyAsInt(x, (2 * row + 1) * height / (2 * ROWS));
        all[row * COLUMNS + column] = luma;
        if (row < ROWS / 6 || column < COLUMNS / 4 || column >= COLUMNS * 3 / 4) {
          room[roomCount++] = luma;
        }
      }
    }
    Arrays.sort(all);
    return new FrameLuma(interquartileMean(room, roomCount), all[all.length * 9 / 10]);
  }

  /** Neither a lamp nor a dark corner moves it. */
  private static double interquartileMean(int[] values, int count) {
    Arrays.sort(values, 0, count);
    int skipped = count / 4;
    double sum = 0;
    for (int i = skipped; i < count - skipped; i++) {
      sum += values[i];
    }
    return sum / (count - 2 * skipped);
  }

  /** Whether nothing at all can be seen, not even a face in the screen's light. */
  boolean isBlack() {
    return highlights <= BLACK + NOISE;
  }
}
