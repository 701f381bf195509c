package nitsd.metering;

/** What the camera saw once an exposure had taken effect. */
record Shot(int exposure, double luma, boolean black) {
  /** How late an exposure may take effect: 0.4 s at the usual rate. */
  private static final int LATEST_FRAMES = 12;

  /** Several, since mains light flickers. */
  private static final int AVERAGED_FRAMES = 3;

  /** Waits for as long as any exposure may take. */
  static Shot take(ManualCamera camera, int exposure) throws CameraFault {
    int actual = camera.setExposure(exposure);
    for (int i = 0; i < LATEST_FRAMES; i++) {
      camera.nextFrame();
    }
    return average(camera, actual);
  }

  /** Takes the next shot, and waits only until the picture shows that its exposure has arrived. */
  Shot then(ManualCamera camera, int nextExposure) throws CameraFault {
    int actual = camera.setExposure(nextExposure);
    double clearChange = 3 + (luma - FrameLuma.BLACK) / 6;
    boolean arrived = false;
    for (int i = 0; i < LATEST_FRAMES && !arrived; i++) {
      arrived =
          (camera.nextFrame().room() - luma) * Integer.signum(actual - exposure) > clearChange;
    }
    // The frame that showed the change may have been exposed partly before it, and is not used.
    return average(camera, actual);
  }

  private static Shot average(ManualCamera camera, int exposure) throws CameraFault {
    double sum = 0;
    boolean black = true;
    for (int i = 0; i < AVERAGED_FRAMES; i++) {
      FrameLuma frame = camera.nextFrame();
      sum += frame.room();
      black &= frame.isBlack();
    }
    return new Shot(exposure, sum / AVERAGED_FRAMES, black);
  }
}
