package nitsd.device.camera;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import nitsd.device.camera.SavedControls.Value;
import nitsd.device.camera.VideoDevice.Control;
import nitsd.device.camera.VideoDevice.ControlState;
import nitsd.device.camera.VideoDevice.Format;
import nitsd.metering.CameraFault;
import nitsd.metering.CameraFault.Kind;
import nitsd.metering.FrameLuma;
import nitsd.metering.ManualCamera;
import org.jspecify.annotations.Nullable;

/** One look: takes an open camera, puts it in manual mode, and leaves it as it was found. */
final class CameraSession implements ManualCamera, AutoCloseable {
  private static final int MANUAL_MODE = 1;
  private static final int EXPOSURE_UNITS_PER_SECOND = 10_000;

  /** An exposure cannot outlast its frame, and there are usually 30 of those in a second. */
  private static final int LONGEST_EXPOSURE = 333;

  /** How soon a cancellation is noticed when no frames come. */
  private static final int POLL_MS = 100;

  /** A camera can take seconds over its first frame. */
  private static final int MOST_EMPTY_POLLS = 40;

  private final VideoDevice device;
  private final Path savedFile;
  private final BooleanSupplier cancelled;
  private final ControlState exposure;
  private int longest;
  private @Nullable SavedControls saved;
  private @Nullable Format ours;
  private boolean controlsChanged;

  CameraSession(VideoDevice device, Path savedFile, BooleanSupplier cancelled) throws CameraFault {
    this.device = device;
    this.savedFile = savedFile;
    this.cancelled = cancelled;
    exposure = exposureControl(device);
  }

  /** The exposure's range, or the reason why the camera cannot be used now. It changes nothing. */
  static ControlState exposureControl(VideoDevice device) throws CameraFault {
    Optional<ControlState> exposure = device.control(Control.EXPOSURE);
    if (exposure.isEmpty() || device.control(Control.EXPOSURE_MODE).isEmpty()) {
      throw new CameraFault(Kind.NO_MANUAL_EXPOSURE);
    }
    Optional<ControlState> privacy = device.control(Control.PRIVACY);
    if (privacy.isPresent() && privacy.get().value() != 0) {
      throw new CameraFault(Kind.SHUTTERED);
    }
    return exposure.get();
  }

  /** No control is written until the stream is ours, since that would change a call's picture. */
  void begin(CameraNode node) throws CameraFault {
    // This is how to ask whether another program has the stream.
    device.release();
    List<Value> found = new ArrayList<>();
    List<Value> wanted = new ArrayList<>();
    for (Control control : Control.values()) {
      ControlState state = control == Control.PRIVACY ? null : device.control(control).orElse(null);
      // What automatic mode has made of these two may not be what they read as.
      boolean uncertain = control == Control.GAIN || control == Control.EXPOSURE;
      if (state != null && (uncertain || state.value() != forMetering(control, state))) {
        found.add(new Value(control, state.value()));
        wanted.add(new Value(control, forMetering(control, state)));
      }
    }
    saved = new SavedControls(node.id(), node.name(), device.format(), found);
    saved.write(savedFile);
    device.setFormat(device.smallestFormat());
    Format format = device.format();
    ours = format;
    device.acquire();
    long frame =
        format.frames() > 0
            ? (long) EXPOSURE_UNITS_PER_SECOND * format.seconds() / format.frames()
            : LONGEST_EXPOSURE;
    longest = nearest((int) Math.min(LONGEST_EXPOSURE, frame));
    controlsChanged = true;
    for (Value value : wanted) {
      if (value.control() != Control.EXPOSURE) {
        device.setControl(value.control(), value.value());
      }
    }
  }

  private static int forMetering(Control control, ControlState state) {
    return switch (control) {
      case EXPOSURE_MODE -> MANUAL_MODE;
      case AUTOMATIC_GAIN -> 0;
      default -> state.byDefault();
    };
  }

  @Override
  public int shortestExposure() {
    return exposure.least() > 0 ? exposure.least() : Math.max(1, exposure.step());
  }

  @Override
  public int longestExposure() {
    return longest;
  }

  @Override
  public int setExposure(int wanted) throws CameraFault {
    device.setControl(Control.EXPOSURE, nearest(wanted));
    return nearest(wanted);
  }

  private int nearest(int wanted) {
    int above = Math.max(0, Math.min(wanted, exposure.most()) - shortestExposure());
    return shortestExposure() + above - above % Math.max(1, exposure.step());
  }

  @Override
  public FrameLuma nextFrame() throws CameraFault {
    for (int i = 0; i < MOST_EMPTY_POLLS; i++) {
      if (cancelled.getAsBoolean()) {
        throw new CameraFault(Kind.CANCELLED);
      }
      Optional<FrameLuma> frame = device.nextFrame(POLL_MS);
      if (frame.isPresent()) {
        return frame.get();
      }
    }
    throw new CameraFault(Kind.NO_FRAMES);
  }

  /** The stream goes first, as a call may be waiting for it. After a failure the file stays. */
  @Override
  public void close() throws CameraFault {
    if (saved == null) {
      return;
    }
    try {
      if (ours != null) {
        device.release();
        if (device.format().equals(ours)) {
          saved.restoreFormat(device);
        }
      }
    } finally {
      if (controlsChanged) {
        saved.restoreControls(device);
      }
      savedFile.toFile().delete();
    }
  }
}
