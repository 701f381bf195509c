package nitsd.desktop.x11;

import java.nio.ByteBuffer;
import java.util.Arrays;
import nitsd.night.Matrix;

/** An output's CTM property: nine row-major numbers, each a sign bit and a 31.32 magnitude. */
record MatrixTable(X11Protocol server, int randr, int output) implements ColorTable {
  private static final int CHANGE_OUTPUT_PROPERTY = 13;
  private static final int GET_OUTPUT_PROPERTY = 15;
  private static final int WORDS = 18;
  private static final double ONE = 0x1p32;
  private static final double MIN_WHITE = 0.25;

  @Override
  public String key() {
    return "_NITSD_CTM_" + output;
  }

  /** Any client can create the property, so it is written only where it was read first. */
  @Override
  public byte[] read() {
    byte[] content =
        X11Protocol.value(
            server.ask(randr, GET_OUTPUT_PROPERTY, output, server.atom("CTM"), 0, 0, 2 * WORDS, 0));
    return content.length == 4 * WORDS ? content : new byte[0];
  }

  @Override
  public void write(byte[] content) {
    int name = server.atom("CTM");
    server.tell(
        randr,
        CHANGE_OUTPUT_PROPERTY,
        content,
        output,
        name,
        X11Protocol.INTEGER,
        Integer.SIZE,
        WORDS);
  }

  @Override
  public boolean isNeededFor(Matrix matrix) {
    return !Arrays.equals(matrix.mixing(), Matrix.IDENTITY.mixing());
  }

  /** A driver may hold zeros until it is first given a matrix. */
  @Override
  public byte[] asCalibration(byte[] content) {
    double white = Arrays.stream(decode(content)).sum() / 3;
    return white >= MIN_WHITE ? content : encode(Matrix.IDENTITY.mixing());
  }

  @Override
  public byte[] render(Matrix matrix, byte[] calibration) {
    double[] last = decode(calibration);
    double[] first = matrix.mixing();
    double[] product = new double[9];
    for (int cell = 0; cell < 9; cell++) {
      for (int k = 0; k < 3; k++) {
        product[cell] += last[cell / 3 * 3 + k] * first[3 * k + cell % 3];
      }
    }
    return encode(product);
  }

  private static double[] decode(byte[] content) {
    ByteBuffer numbers = X11Protocol.wrap(content);
    double[] cells = new double[9];
    for (int cell = 0; cell < 9; cell++) {
      long bits = numbers.getLong();
      cells[cell] = (bits & Long.MAX_VALUE) / (bits < 0 ? -ONE : ONE);
    }
    return cells;
  }

  private static byte[] encode(double[] cells) {
    byte[] content = new byte[4 * WORDS];
    ByteBuffer numbers = X11Protocol.wrap(content);
    for (double cell : cells) {
      numbers.putLong(Math.round(Math.abs(cell) * ONE) | (cell < 0 ? Long.MIN_VALUE : 0));
    }
    return content;
  }
}
