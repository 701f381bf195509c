package nitsd.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import nitsd.desktop.DesktopSession.Choice;
import nitsd.desktop.settings.NightLight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesktopSessionTest {
  private static DesktopSession session(Map<String, String> env, Choice choice) {
    return new DesktopSession(name -> env.getOrDefault(name, ""), choice);
  }

  @ParameterizedTest
  @CsvSource({
    "ubuntu:GNOME, AUTO, gnome",
    "KDE, AUTO, kde",
    "GNOME-Flashback:GNOME, AUTO, ''",
    "XFCE, AUTO, ''",
    "'', AUTO, ''",
    "GNOME, X11, ''",
    "sway, KDE, kde"
  })
  void aDesktopsOwnNightLightIsUsedUnlessTheUserChoosesOtherwise(
      String desktop, Choice choice, String backend) {
    DesktopSession session = session(Map.of("XDG_CURRENT_DESKTOP", desktop), choice);
    assertThat(session.nightLight().map(NightLight::name).orElse("")).isEqualTo(backend);
  }

  @Test
  void aDisplaysNameCannotLeadTheLockOutOfItsFolder() {
    var env = Map.of("XDG_RUNTIME_DIR", "/run/user/7", "WAYLAND_DISPLAY", "/../../tmp/w-1");
    assertThat(session(env, Choice.AUTO).lockFile()).hasParentRaw(Path.of("/run/user/7"));
  }
}
