package nitsd.desktop.x11;

import java.util.Arrays;
import java.util.function.Consumer;
import nitsd.night.Matrix;

/**
 * Borrows one {@link ColorTable} for as long as the colours need it, and gives it back as it was.
 * On X11 the last writer wins, so it looks before each write and gives way to another program.
 */
final class ColorTableOverride {
  private static final byte[] NOTHING = {};

  /** A driver resets a table now and then. A rival that holds it neutral does so all the time. */
  private static final long MIN_RESET_INTERVAL_MS = 60_000;

  private final ColorTable table;
  private final Consumer<byte[]> deposit;
  private byte[] calibration = NOTHING;
  private byte[] ours = NOTHING;
  private Matrix shown = Matrix.IDENTITY;
  private long nextResetAllowedMs = Long.MIN_VALUE;
  private boolean disputed;
  private boolean insisting;

  /**
   * Starts by giving back what a crashed companion had borrowed.
   *
   * @param deposited that companion's calibration, or nothing
   * @param deposit keeps a calibration safe from a crash, or drops it when given nothing
   */
  ColorTableOverride(ColorTable table, byte[] deposited, Consumer<byte[]> deposit) {
    this.table = table;
    this.deposit = deposit;
    if (deposited.length > 0) {
      if (deposited.length == table.read().length) {
        table.write(table.asCalibration(deposited));
      }
      deposit.accept(NOTHING);
    }
  }

  /**
   * Shows the matrix unless another program has taken the table.
   *
   * @param recalibrating whether outputs have just changed, so that new content is a calibration
   */
  void show(Matrix matrix, long nowMs, boolean recalibrating) {
    if (!table.isNeededFor(matrix)) {
      giveBack();
      return;
    }
    byte[] found = table.read();
    boolean untouched = Arrays.equals(found, ours);
    disputed = !untouched && !mayWriteOver(found, nowMs, recalibrating);
    insisting = false;
    if (disputed || found.length == 0 || (untouched && matrix.equals(shown))) {
      return;
    }
    if (!untouched) {
      calibration = table.asCalibration(found);
      deposit.accept(calibration);
    }
    table.write(table.render(matrix, calibration));
    // A driver may round what it is given.
    ours = table.read();
    shown = matrix;
  }

  private boolean mayWriteOver(byte[] found, long nowMs, boolean recalibrating) {
    if (!isBorrowed() || insisting || found.length != ours.length) {
      return true;
    }
    if (disputed) {
      return false;
    }
    if (Arrays.equals(found, calibration) && nowMs >= nextResetAllowedMs) {
      nextResetAllowedMs = nowMs + MIN_RESET_INTERVAL_MS;
      return true;
    }
    return recalibrating;
  }

  /** Restores the calibration, unless another program has written since we did. */
  void giveBack() {
    if (isBorrowed()) {
      if (Arrays.equals(table.read(), ours)) {
        table.write(calibration);
      }
      deposit.accept(NOTHING);
    }
    calibration = NOTHING;
    ours = NOTHING;
    disputed = false;
  }

  /** Makes the next {@link #show} take whatever it finds for the calibration. */
  void insist() {
    insisting = true;
  }

  boolean isBorrowed() {
    return calibration.length > 0;
  }

  boolean isDisputed() {
    return disputed;
  }
}
