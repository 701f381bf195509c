package nitsd.desktop.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nitsd.linux.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesktopSwitchesTest implements DesktopSettings {
  @TempDir Path folder;
  private final Map<String, String> values = new HashMap<>();
  private final List<String> logged = new ArrayList<>();

  @Override
  public Map<String, String> read() {
    return Map.copyOf(values);
  }

  @Override
  public void write(String key, String value) {
    values.put(key, value);
  }

  private AutoBrightnessSwitch newCompanion() {
    return new AutoBrightnessSwitch("GNOME", this, folder, new Log(logged::add, () -> 0, false));
  }

  @Test
  void automaticBrightnessComesBackEvenAfterTwoCrashes() {
    values.put("ambient-enabled", "true");
    assertThat(newCompanion().switchOff()).isTrue();
    assertThat(logged.get(0)).contains("switched GNOME's own automatic brightness off");
    assertThat(newCompanion().switchOff()).isTrue();
    assertThat(values).containsEntry("ambient-enabled", "false");
    newCompanion().restore();
    assertThat(values).containsEntry("ambient-enabled", "true");
  }

  @Test
  void oneThatTheUserHadOffStaysOff() {
    values.put("ambient-enabled", "false");
    assertThat(newCompanion().switchOff()).isFalse();
    newCompanion().restore();
    assertThat(values).containsEntry("ambient-enabled", "false");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void ofKwinsOutputsOnlyTheBuiltInOnesCount() throws IOException {
    Path file = folder.resolve("kwinoutputconfig.json");
    assertThat(new KwinAutoBrightness(file).read()).isEmpty();
    Files.writeString(
        file,
        """
        [{"name": "outputs", "data": [
           {"connectorName": "DP-1", "automaticBrightness": true},
           {"connectorName": "eDP-1", "automaticBrightness": true},
           {"connectorName": "eDP-2"}]},
         {"name": "setups", "data": [{"lidClosed": false}]}]
        """);
    assertThat(new KwinAutoBrightness(file).read()).isEqualTo(Map.of("eDP-1", "true"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "@as []          | @as []          | ['nitsd@nitsd']               | Log out",
        "['a@b', 'c@d']  | ['e@f']         | ['nitsd@nitsd', 'a@b', 'c@d'] | Log out",
        "['nitsd@nitsd'] | @as []          | ['nitsd@nitsd']               | Log out",
        "['a@b']         | ['nitsd@nitsd'] | ['a@b']                       | is disabled",
      })
  void theExtensionJoinsTheOthersUnlessTheUserDisabledIt(
      String enabled, String disabled, String after, String said) {
    values.putAll(Map.of("enabled-extensions", enabled, "disabled-extensions", disabled));
    assertThat(new GnomeExtensionSwitch(this).enable()).contains(said);
    assertThat(values).containsEntry("enabled-extensions", after);
  }
}
