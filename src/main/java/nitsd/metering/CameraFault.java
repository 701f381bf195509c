package nitsd.metering;

/** Why a camera gave no reading. The message is a clause about the camera, for its owner. */
public final class CameraFault extends Exception {
  private static final long serialVersionUID = 1;

  public enum Kind {
    MISSING("it is not plugged in"),
    DENIED("there is no permission to open it"),
    NO_PICTURES("it is no source of pictures"),
    INFRARED("it is an infrared camera, which sees its own lamp and not the room's light"),
    RAW("it gives raw sensor data that only libcamera can use, as Intel's IPU6 and IPU7 do"),
    COMPRESSED("it offers neither of the uncompressed formats YUYV and NV12"),
    NO_MANUAL_EXPOSURE("it cannot meter, because its exposure cannot be set"),
    IGNORES_EXPOSURE("it cannot meter, because its picture does not follow the exposure"),
    SHUTTERED("its privacy shutter is closed"),
    BLACK("its picture is black, so it is covered or the room is dark"),
    TOO_DARK("the room is too dark for the test"),
    TOO_BRIGHT("the room is too bright for the test"),
    UNSTEADY("the light changed during the test, or the camera slowly adjusts its own gain"),
    BUSY("another program is using it"),
    NO_FRAMES("it sent no picture"),
    CANCELLED("the look was stopped"),
    FAILED("it failed");

    private final String clause;

    Kind(String clause) {
      this.clause = clause;
    }
  }

  private final Kind kind;

  public CameraFault(Kind kind) {
    super(kind.clause);
    this.kind = kind;
  }

  public CameraFault(Kind kind, String detail) {
    super(kind.clause + " (" + detail + ")");
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
