package nitsd.desktop.settings;

import java.util.List;

/** A desktop's own night light. */
public interface NightLight extends DesktopSettings {
  /** The back end's name. */
  String name();

  /** The settings that matter. The first is the switch, whose value is "true" when it is on. */
  List<String> keys();

  /** The values that keep the light on all day at this temperature, in the order of the keys. */
  List<String> alwaysOn(int kelvin);
}
