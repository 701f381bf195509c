package nitsd.metering;

/** A streaming camera at a fixed gain. Exposures are in V4L2's unit of 0.1 ms. */
public interface ManualCamera {
  int shortestExposure();

  int longestExposure();

  /** Asks for an exposure, which shows some frames later. Returns the nearest that it has. */
  int setExposure(int exposure) throws CameraFault;

  FrameLuma nextFrame() throws CameraFault;
}
