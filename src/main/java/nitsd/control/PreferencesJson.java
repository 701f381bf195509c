package nitsd.control;

import java.util.OptionalDouble;
import nitsd.policy.Mode;
import nitsd.policy.Preferences;
import nitsd.text.BadInput;
import nitsd.text.EnumNames;

/** A user's preferences as the daemon stores them and as a trace carries them. */
public final class PreferencesJson {
  /** The newest format that is read, and the one that is written. */
  public static final int VERSION = 1;

  private PreferencesJson() {}

  public static Message write(Preferences preferences) {
    return new Message()
        .put("mode", EnumNames.of(preferences.mode()))
        .put("manual_brightness", preferences.manualBrightness(), 9)
        .put("saver_auto", preferences.saverAuto());
  }

  /** Throws {@link BadInput}, naming the field. */
  public static Preferences read(Message json) {
    Mode mode =
        EnumNames.find(json.text("mode"), Mode.values())
            .orElseThrow(() -> new BadInput("\"mode\" must be auto or manual"));
    OptionalDouble manual =
        json.has("manual_brightness")
            ? OptionalDouble.of(json.number("manual_brightness", 0, 1))
            : OptionalDouble.empty();
    return new Preferences(mode, manual, json.flag("saver_auto"));
  }
}
