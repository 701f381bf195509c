package nitsd.cli.camera;

import java.nio.file.Path;
import nitsd.device.camera.Cameras;
import nitsd.linux.Kernel;
import nitsd.linux.Log;
import nitsd.linux.Root;
import nitsd.linux.Sysfs;
import nitsd.metering.CameraFault;

/** {@code nitsd --restore-camera}, which the service runs after the daemon has ended. */
public final class CameraRestore {
  private CameraRestore() {}

  /** Undoes a look that was killed. It needs no configuration. */
  public static void run(Path root) {
    try {
      new Cameras(new Sysfs(Kernel.real(), new Root(root))).restore();
    } catch (CameraFault fault) {
      // A look that is still going on puts them back itself.
      if (fault.kind() != CameraFault.Kind.BUSY) {
        Log.toStandardError().warn("cannot restore the camera's controls: " + fault.getMessage());
      }
    }
  }
}
