package nitsd.desktop.x11;

import nitsd.night.Matrix;

/** One colour table in the X server: a CRTC's gamma ramps or an output's matrix. */
interface ColorTable {
  /** Unique on its server, and the name of the root property that keeps its calibration. */
  String key();

  /** Empty once the table has gone. */
  byte[] read();

  void write(byte[] content);

  /** Whether this matrix asks anything of this table. */
  boolean isNeededFor(Matrix matrix);

  /** The content if it can be a calibration, or else neutral content of the same size. */
  byte[] asCalibration(byte[] content);

  /** This table's share of the matrix, on top of the calibration. */
  byte[] render(Matrix matrix, byte[] calibration);
}
