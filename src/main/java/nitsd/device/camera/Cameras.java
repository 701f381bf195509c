package nitsd.device.camera;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import nitsd.linux.LockFile;
import nitsd.linux.Sysfs;
import nitsd.metering.CameraFault;
import nitsd.metering.CameraFault.Kind;
import nitsd.metering.ManualCamera;

/** The way to the machine's cameras. None is kept open, and all that opens one can block. */
public final class Cameras {
  /** The launcher knows this path too. */
  private static final String SAVED = "/run/nitsd/camera-controls";

  /** What is done with a camera during a look. */
  public interface Measurement<T> {
    T take(ManualCamera camera) throws CameraFault;
  }

  private final Sysfs sysfs;
  private final VideoDevice.Opener opener;
  private final Path savedFile;

  public Cameras(Sysfs sysfs) {
    this(sysfs, node -> new V4l2Device(sysfs.kernel(), node.path()));
  }

  public Cameras(Sysfs sysfs, VideoDevice.Opener opener) {
    this.sysfs = sysfs;
    this.opener = opener;
    savedFile = sysfs.root().path(SAVED);
  }

  /** Whether the pattern names only cameras in a USB socket. It opens none. */
  boolean isExternal(String pattern) {
    List<CameraNode> nodes = CameraNode.matching(sysfs, pattern);
    for (CameraNode node : nodes) {
      Path usbInterface = sysfs.root().path(CameraNode.FOLDER + "/" + node.id() + "/device");
      if (!sysfs
          .text(Sysfs.resolved(usbInterface).resolveSibling("removable"))
          .equals("removable")) {
        return false;
      }
    }
    return !nodes.isEmpty();
  }

  /** Why this node will not do, as far as can be told without lighting its LED. */
  public Optional<CameraFault> objection(CameraNode node) {
    try (VideoDevice device = opener.open(node)) {
      device.smallestFormat();
      CameraSession.exposureControl(device);
      return Optional.empty();
    } catch (CameraFault fault) {
      return Optional.of(fault);
    }
  }

  /** The first node that matches the pattern and will do, or else the first camera's fault. */
  public CameraNode find(String pattern) throws CameraFault {
    CameraFault first = null;
    for (CameraNode node : CameraNode.matching(sysfs, pattern)) {
      Optional<CameraFault> fault = objection(node);
      if (fault.isEmpty()) {
        return node;
      }
      first = first == null || first.kind() == Kind.NO_PICTURES ? fault.get() : first;
    }
    throw first == null ? new CameraFault(Kind.MISSING) : first;
  }

  /** Takes the camera for one measurement, unless another program has it. Its LED lights. */
  @SuppressWarnings("try") // The lock is only held.
  public <T> T look(CameraNode node, BooleanSupplier cancelled, Measurement<T> measurement)
      throws CameraFault {
    try (LockFile lock = lock()) {
      restoreSaved();
      try (VideoDevice device = opener.open(node);
          CameraSession session = new CameraSession(device, savedFile, cancelled)) {
        session.begin(node);
        return measurement.take(session);
      }
    }
  }

  /** Undoes a look that was killed, if there was one. */
  @SuppressWarnings("try")
  public void restore() throws CameraFault {
    if (Files.exists(savedFile)) {
      try (LockFile lock = lock()) {
        restoreSaved();
      }
    }
  }

  private void restoreSaved() throws CameraFault {
    SavedControls saved = SavedControls.parse(sysfs.text(savedFile)).orElse(null);
    if (saved != null) {
      // Another camera may have been given that node since.
      for (CameraNode node : CameraNode.matching(sysfs, saved.id())) {
        if (node.name().equals(saved.name())) {
          try (VideoDevice device = opener.open(node)) {
            saved.restoreControls(device);
            savedFile.toFile().delete();
            saved.restoreFormat(device);
          }
        }
      }
    }
    savedFile.toFile().delete();
  }

  /** The daemon and {@code nitsd camera} must not take each other's saved controls for stale. */
  private LockFile lock() throws CameraFault {
    try {
      Files.createDirectories(savedFile.resolve("..").normalize());
      return LockFile.take(sysfs.kernel(), savedFile.resolveSibling("camera.lock"))
          .orElseThrow(() -> new CameraFault(Kind.BUSY));
    } catch (IOException e) {
      throw new CameraFault(Kind.FAILED, String.valueOf(e.getMessage()));
    }
  }
}
