package nitsd.device.camera;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.device.camera.VideoDevice.Control;
import nitsd.device.camera.VideoDevice.ControlState;
import nitsd.device.camera.VideoDevice.Format;
import nitsd.metering.CameraFault;
import nitsd.metering.CameraFault.Kind;

/**
 * How a camera was found. Its settings outlive the process that made them, so these are written to
 * a file before the first change. The file's lines are its version, the node, the format, the
 * controls and the camera's name.
 *
 * @param values in the order in which the controls are changed
 */
record SavedControls(String id, String name, Format format, List<Value> values) {
  private static final String VERSION = "1";

  record Value(Control control, int value) {}

  void write(Path file) throws CameraFault {
    StringBuilder text = new StringBuilder(VERSION + "\n" + id + "\n");
    text.append(format.fourcc() + " " + format.width() + " " + format.height());
    text.append(" " + format.seconds() + " " + format.frames() + "\n");
    for (Value one : values) {
      text.append(one.control().name() + " " + one.value() + " ");
    }
    try {
      Files.writeString(file, text + "\n" + name + "\n");
    } catch (IOException e) {
      throw new CameraFault(Kind.FAILED, "cannot save its settings in " + file);
    }
  }

  /** Empty for a file that was cut short, before which nothing was changed. */
  static Optional<SavedControls> parse(String text) {
    String[] lines = text.split("\n", 5);
    if (lines.length < 5 || !lines[0].equals(VERSION)) {
      return Optional.empty();
    }
    try {
      String[] words = lines[2].split(" ", -1);
      int[] format = new int[5];
      for (int i = 0; i < format.length; i++) {
        format[i] = Integer.parseInt(i < words.length ? words[i] : "");
      }
      words = lines[3].split(" ", -1);
      List<Value> values = new ArrayList<>();
      for (int i = 0; i + 1 < words.length; i += 2) {
        values.add(new Value(Control.valueOf(words[i]), Integer.parseInt(words[i + 1])));
      }
      return Optional.of(
          new SavedControls(
              lines[1],
              lines[4],
              new Format(format[0], format[1], format[2], format[3], format[4]),
              values));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Puts the format back, unless another program has the stream and so its own format. */
  void restoreFormat(VideoDevice device) throws CameraFault {
    try {
      device.setFormat(format);
      // The uvcvideo of Linux 6.1 reserves the stream for whoever has set a format.
      device.release();
    } catch (CameraFault fault) {
      if (fault.kind() != Kind.BUSY) {
        throw fault;
      }
    }
  }

  /**
   * Puts every control back that can be, the last changed first: many cameras refuse an exposure
   * once they are in automatic mode again.
   */
  void restoreControls(VideoDevice device) throws CameraFault {
    CameraFault failure = null;
    for (int i = values.size() - 1; i >= 0; i--) {
      Value saved = values.get(i);
      try {
        restore(device, saved);
      } catch (CameraFault fault) {
        failure = fault;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** A refusal is harmless if the value is right, or is one that automatic mode chooses anyway. */
  private static void restore(VideoDevice device, Value saved) throws CameraFault {
    try {
      device.setControl(saved.control(), saved.value());
    } catch (CameraFault refusal) {
      Optional<ControlState> now = device.control(saved.control());
      boolean automatic = saved.control() == Control.EXPOSURE || saved.control() == Control.GAIN;
      if (!automatic && now.isPresent() && now.get().value() != saved.value()) {
        throw refusal;
      }
    }
  }
}
