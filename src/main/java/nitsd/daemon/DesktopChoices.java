package nitsd.daemon;

import java.util.HashSet;
import java.util.Set;
import nitsd.control.DesktopPreferences;
import nitsd.control.Message;
import nitsd.night.NightConfiguration;
import nitsd.night.NightSettings;
import org.jspecify.annotations.Nullable;

/**
 * What {@code desktop.json} holds. It leaves out the configurable fields that the user has never
 * set, so that those follow the configuration.
 */
record DesktopChoices(DesktopPreferences preferences, Set<String> unset) {
  static final int VERSION = 1;
  static final DesktopChoices NONE =
      new DesktopChoices(
          DesktopPreferences.DEFAULT, Set.of("temperature", "schedule", "from", "to"));

  static DesktopChoices read(Message stored) {
    DesktopChoices read = NONE.with(stored);
    if (!stored.has("switch")) {
      return read;
    }
    Message last = stored.part("switch");
    return read.withSwitch(
        new NightSettings.Switch(
            last.flag("on"), (long) last.number("time_ms"), last.flag("at_night")));
  }

  Message write() {
    Message stored = preferences.toMessage();
    stored.json().keySet().removeAll(unset);
    NightSettings.Switch manual = preferences.night().manual();
    if (manual != null) {
      Message last = new Message().put("on", manual.on()).put("time_ms", manual.epochMs());
      stored.put("switch", last.put("at_night", manual.atNight()));
    }
    return stored;
  }

  DesktopChoices with(Message fields) {
    Set<String> stillUnset = new HashSet<>(unset);
    stillUnset.removeIf(fields::has);
    return new DesktopChoices(preferences.with(fields), stillUnset);
  }

  DesktopChoices withSwitch(NightSettings.@Nullable Switch manual) {
    NightSettings night = preferences.night();
    return new DesktopChoices(
        preferences.with(new NightSettings(night.kelvin(), night.schedule(), manual)), unset);
  }

  /** What applies. A temperature outside the configured range is kept, but shown as its end. */
  DesktopPreferences under(NightConfiguration configuration) {
    Message defaults = DesktopPreferences.DEFAULT.with(configuration.defaults()).toMessage();
    defaults.json().keySet().retainAll(unset);
    DesktopPreferences filled = preferences.with(defaults);
    return filled.with(
        new Message().put("temperature", configuration.clamp(filled.night().kelvin())));
  }
}
