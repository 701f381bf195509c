package nitsd.cli.camera;

import nitsd.metering.CameraFault;

/** What a camera's owner can do about each fault. */
public final class CameraRemedy {
  private CameraRemedy() {}

  /** Whole sentences. What follows a line break is a command. */
  public static String of(CameraFault.Kind kind) {
    return switch (kind) {
      case MISSING -> "Plug it in, or switch it on with its key or in the firmware's settings.";
      case DENIED -> "The camera is open to root and to the user at the seat. Try with sudo.";
      case NO_PICTURES, INFRARED, RAW, COMPRESSED, NO_MANUAL_EXPOSURE, IGNORES_EXPOSURE ->
          "nitsd cannot use this camera. A USB webcam with manual exposure may do.";
      case SHUTTERED -> "Open the shutter.";
      case BLACK -> "Uncover it, and turn on the room's light.";
      case TOO_DARK -> "Turn on the room's light, and try again.";
      case TOO_BRIGHT -> "Turn the camera away from the window or the lamp, and try again.";
      case UNSTEADY -> "Keep still, and try again in steady light.";
      case BUSY, CANCELLED -> "Try again when the camera is free.";
      case NO_FRAMES, FAILED -> "Look for errors of its driver:\njournalctl -k";
    };
  }
}
