package nitsd.desktop.settings;

import java.io.IOException;
import java.util.Map;

/** A few of a desktop's settings, with values in that desktop's spelling. */
public interface DesktopSettings {
  /** The present value of each key. */
  Map<String, String> read() throws IOException;

  /** Takes effect at once. */
  void write(String key, String value) throws IOException;
}
