package nitsd.desktop.x11;

import nitsd.desktop.display.GammaRamps;
import nitsd.night.Matrix;

/** A CRTC's gamma ramps. */
record GammaTable(X11Protocol server, int randr, int crtc) implements ColorTable {
  private static final int GET_CRTC_GAMMA = 23;
  private static final int SET_CRTC_GAMMA = 24;

  @Override
  public String key() {
    return "_NITSD_GAMMA_" + crtc;
  }

  @Override
  public byte[] read() {
    return server
        .ask(randr, GET_CRTC_GAMMA, crtc)
        .filter(reply -> reply.getChar(8) > 1)
        .map(
            r ->
                X11Protocol.slice(
                    r, X11Protocol.REPLY_DATA, GammaRamps.BYTES_PER_LEVEL * r.getChar(8)))
        .orElse(new byte[0]);
  }

  @Override
  public void write(byte[] content) {
    server.tell(randr, SET_CRTC_GAMMA, content, crtc, content.length / GammaRamps.BYTES_PER_LEVEL);
  }

  @Override
  public boolean isNeededFor(Matrix matrix) {
    return !matrix.equals(Matrix.IDENTITY);
  }

  @Override
  public byte[] asCalibration(byte[] content) {
    return GammaRamps.isPlausible(content)
        ? content
        : GammaRamps.linear(content.length / GammaRamps.BYTES_PER_LEVEL);
  }

  @Override
  public byte[] render(Matrix matrix, byte[] calibration) {
    return GammaRamps.render(matrix, calibration);
  }
}
