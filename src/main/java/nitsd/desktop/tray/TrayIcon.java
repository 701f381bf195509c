package nitsd.desktop.tray;

import java.nio.ByteBuffer;

/**
 * A sun, in colours that show on dark and light panels. We draw it, since no name for it is in
 * every icon theme.
 *
 * @param automatic a full amber sun if so, and else a hollow grey one
 * @param problem whether it has a red dot
 */
record TrayIcon(boolean automatic, boolean problem) {
  private static final int AMBER = 0xf0a010;
  private static final int GREY = 0x909090;
  private static final int RED = 0xe02020;

  // As fractions of the icon's width, from its centre.
  private static final double DISC_RADIUS = 0.2;
  private static final double HALF_STROKE = 0.045;
  private static final double RAY_FROM = 0.33;
  private static final double RAY_TO = 0.42;
  private static final double DOT_OFFSET = 0.29;
  private static final double DOT_RADIUS = 0.19;

  /** Row by row, each pixel as alpha, red, green and blue. */
  byte[] pixels(int size) {
    ByteBuffer pixels = ByteBuffer.allocate(4 * size * size);
    for (int i = 0; i < size * size; i++) {
      int row = i / size;
      double x = (i % size + 0.5) / size - 0.5;
      double y = (row + 0.5) / size - 0.5;
      double toDot = length(x - DOT_OFFSET, y - DOT_OFFSET) - DOT_RADIUS;
      boolean dot = problem && toDot < HALF_STROKE;
      double cover = Math.max(0, Math.min(1, 0.5 - size * (dot ? toDot : distanceToSun(x, y))));
      int color = dot ? RED : automatic ? AMBER : GREY;
      pixels.putInt((int) Math.round(255 * cover) << 24 | color);
    }
    return pixels.array();
  }

  /** Negative inside it. */
  private double distanceToSun(double x, double y) {
    double toDisc = length(x, y) - DISC_RADIUS;
    double far = Math.max(Math.abs(x), Math.abs(y));
    double near = Math.min(Math.abs(x), Math.abs(y));
    double toRay =
        Math.min(
            distanceToRay(far, near),
            distanceToRay((far + near) / Math.sqrt(2), (far - near) / Math.sqrt(2)));
    return Math.min(toRay, automatic ? toDisc : Math.abs(toDisc + HALF_STROKE) - HALF_STROKE);
  }

  private static double distanceToRay(double along, double across) {
    return length(along - Math.max(RAY_FROM, Math.min(RAY_TO, along)), across) - HALF_STROKE;
  }

  private static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }
}
