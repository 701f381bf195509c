package nitsd.desktop.settings;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** A desktop's own night light, as a few settings with values in that desktop's spelling. */
public interface NightLight {
  /** The back end's name. */
  String name();

  /** The settings that matter. The first is the switch, whose value is "true" when it is on. */
  List<String> keys();

  /** The values that keep the light on all day at this temperature, in the order of the keys. */
  List<String> alwaysOn(int kelvin);

  /** The present value of each key. */
  Map<String, String> read() throws IOException;

  /** Takes effect at once. */
  void write(String key, String value) throws IOException;
}
