package nitsd.device.camera;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import nitsd.metering.CameraFault;
import nitsd.metering.CameraFault.Kind;
import nitsd.metering.FrameLuma;
import nitsd.metering.SimulatedOptics;

/** A webcam that keeps its settings when it is closed, and refuses what a real one does. */
public final class SimulatedWebcam implements VideoDevice {
  private static final Format SMALL = new Format(V4l2Device.YUYV, 160, 120, 1, 30);
  private static final int MANUAL = 1;

  /** Stands for SIGKILL: once it is thrown, the dead process's calls do nothing. */
  static final class Killed extends Error {
    private static final long serialVersionUID = 1;
  }

  public final SimulatedOptics optics = new SimulatedOptics();
  public final Map<Control, Integer> values = new EnumMap<>(Control.class);

  /** Why it is no camera for us; null if it is one. */
  public Kind unusable;

  Format format = new Format(0x4750_4A4D, 1280, 720, 1, 15);
  boolean inCall;
  boolean silent;
  boolean open;
  boolean streaming;
  int starts;
  int controlWrites;
  Runnable beforeEachCall = () -> {};
  Runnable beforeEachFrame = () -> {};

  /** What the next frame fails with, once. */
  Kind interruption;

  private boolean acquired;

  public SimulatedWebcam() {
    values.putAll(
        Map.of(
            Control.EXPOSURE_MODE, 3,
            Control.EXPOSURE, 156,
            Control.GAIN, 40,
            Control.CONTRAST, 50,
            Control.PRIVACY, 0));
  }

  /** Lists a node in a folder's sysfs. */
  public static void list(Path root, String id, String name) {
    try {
      Path folder = Files.createDirectories(root.resolve("sys/class/video4linux/" + id));
      Files.writeString(folder.resolve("name"), name + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public VideoDevice opened() {
    open = true;
    return this;
  }

  String settings() {
    return values + " " + format;
  }

  @Override
  public Format smallestFormat() throws CameraFault {
    if (unusable != null) {
      throw new CameraFault(unusable);
    }
    return SMALL;
  }

  @Override
  public Format format() {
    return format;
  }

  @Override
  public void setFormat(Format wanted) throws CameraFault {
    beforeEachCall.run();
    if (inCall || acquired) {
      throw new CameraFault(Kind.BUSY);
    }
    format = wanted;
  }

  @Override
  public Optional<ControlState> control(Control control) {
    return Optional.ofNullable(values.get(control))
        .map(value -> new ControlState(value, 1, 5000, 1, 16));
  }

  @Override
  public void setControl(Control control, int value) throws CameraFault {
    beforeEachCall.run();
    controlWrites++;
    if (control == Control.EXPOSURE && values.get(Control.EXPOSURE_MODE) != MANUAL) {
      throw new CameraFault(Kind.FAILED);
    }
    values.put(control, value);
  }

  @Override
  public void acquire() throws CameraFault {
    release();
    acquired = true;
  }

  @Override
  public void release() throws CameraFault {
    beforeEachCall.run();
    acquired = false;
    streaming = false;
    if (inCall) {
      throw new CameraFault(Kind.BUSY);
    }
  }

  @Override
  public Optional<FrameLuma> nextFrame(int timeoutMs) throws CameraFault {
    if (!streaming) {
      streaming = true;
      starts++;
      optics.startStream();
    }
    beforeEachFrame.run();
    if (interruption != null) {
      CameraFault fault = new CameraFault(interruption);
      interruption = null;
      throw fault;
    }
    if (values.get(Control.EXPOSURE_MODE) == MANUAL) {
      optics.setExposure(values.get(Control.EXPOSURE) * values.get(Control.GAIN) / 16);
    }
    return silent ? Optional.empty() : Optional.of(optics.nextFrame());
  }

  @Override
  public void close() {
    open = false;
    acquired = false;
    streaming = false;
  }
}
