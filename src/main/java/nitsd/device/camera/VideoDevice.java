package nitsd.device.camera;

import java.util.Optional;
import nitsd.metering.CameraFault;
import nitsd.metering.FrameLuma;

/** The seam to an open camera. Its calls can block. */
public interface VideoDevice extends AutoCloseable {
  /** Opens a node, which wakes the camera but does not light its LED. */
  interface Opener {
    VideoDevice open(CameraNode node) throws CameraFault;
  }

  /** The controls that bear on the picture's luma, with V4L2's numbers. */
  enum Control {
    AUTOMATIC_GAIN(0x980912),
    EXPOSURE_MODE(0x9A0901),
    GAIN(0x980913),
    BRIGHTNESS(0x980900),
    CONTRAST(0x980901),
    GAMMA(0x980910),
    BACKLIGHT_COMPENSATION(0x98091C),
    EXPOSURE(0x9A0902),
    PRIVACY(0x9A0910);

    final int id;

    Control(int id) {
      this.id = id;
    }
  }

  record ControlState(int value, int least, int most, int step, int byDefault) {}

  /**
   * The size and rate of frames. Their interval is {@code seconds / frames}; both are 0 where the
   * driver chooses it.
   */
  record Format(int fourcc, int width, int height, int seconds, int frames) {}

  /** The smallest format whose luma can be read, or the reason why this is no camera for us. */
  Format smallestFormat() throws CameraFault;

  Format format() throws CameraFault;

  /** The driver takes the nearest that it has. Fails while any program has buffers. */
  void setFormat(Format format) throws CameraFault;

  /** Empty if the camera has no such control. */
  Optional<ControlState> control(Control control) throws CameraFault;

  /** This succeeds during another program's call too, and changes its picture. */
  void setControl(Control control, int value) throws CameraFault;

  /** Takes the buffers, which makes the stream ours, without starting it. */
  void acquire() throws CameraFault;

  /** Ends our stream and gives up its buffers, if any. Fails if another program has the stream. */
  void release() throws CameraFault;

  /**
   * Starts the stream if need be, which lights the LED, and waits for a frame. Fails as busy as
   * soon as another program opens the camera.
   */
  Optional<FrameLuma> nextFrame(int timeoutMs) throws CameraFault;

  @Override
  void close();
}
