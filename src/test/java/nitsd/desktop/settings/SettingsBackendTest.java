package nitsd.desktop.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nitsd.linux.VirtualKernel;
import nitsd.night.ColorTarget;
import nitsd.night.ColorTransition;
import nitsd.night.NightTint;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsBackendTest {
  private static final class SlowNightLight implements NightLight {
    final Map<String, String> values = new HashMap<>(Map.of("on", "false", "kelvin", "4000"));
    int timeoutsLeft;
    int readTimeoutsLeft;

    @Override
    public String name() {
      return "slow";
    }

    @Override
    public List<String> keys() {
      return List.of("on", "kelvin");
    }

    @Override
    public List<String> alwaysOn(int kelvin) {
      return List.of("true", String.valueOf(kelvin));
    }

    @Override
    public Map<String, String> read() throws IOException {
      if (readTimeoutsLeft > 0) {
        readTimeoutsLeft--;
        throw new IOException("the tool did not finish");
      }
      return new HashMap<>(values);
    }

    @Override
    public void write(String key, String value) throws IOException {
      if (key.equals("on") && timeoutsLeft > 0) {
        timeoutsLeft--;
        throw new IOException("the tool did not finish");
      }
      values.put(key, value);
    }
  }

  private final VirtualKernel kernel = new VirtualKernel();
  private final SlowNightLight light = new SlowNightLight();
  private final ColorTransition scene = new ColorTransition();
  private SettingsBackend backend;

  @BeforeEach
  void start(@TempDir Path folder) {
    backend = new SettingsBackend(light, folder, kernel.loop(), kernel.log(), this::show);
    scene.aimAt(new ColorTarget(true, 2850, NightTint.STOCK, ColorTarget.PLAIN.color()), 0);
  }

  private void show() {
    backend.show(scene, kernel.monotonicMs());
  }

  @Test
  void aToolThatRanOutOfTimeIsTriedAgainAndTheUsersValuesAreKept() {
    light.timeoutsLeft = 2;
    show();
    assertThat(backend.problem()).get().asString().contains("did not finish");
    kernel.advance(60_000);
    assertThat(light.values).isEqualTo(Map.of("on", "true", "kelvin", "2850"));
    assertThat(backend.problem()).isEmpty();
    backend.restore();
    assertThat(light.values).isEqualTo(Map.of("on", "false", "kelvin", "4000"));
  }

  @Test
  void aToolThatKeepsFailingIsGivenUp() {
    light.timeoutsLeft = 100;
    show();
    kernel.advance(3_600_000);
    assertThat(light.timeoutsLeft).isEqualTo(96);
    assertThat(backend.problem()).isPresent();
  }

  @Test
  void switchingOffIsTriedAgainAlthoughAnEarlierChangeWasGivenUp() {
    show();
    scene.aimAt(new ColorTarget(true, 3000, NightTint.STOCK, ColorTarget.PLAIN.color()), 0);
    light.readTimeoutsLeft = 5;
    show();
    kernel.advance(3_600_000);
    assertThat(light.readTimeoutsLeft).isEqualTo(1);

    scene.aimAt(ColorTarget.PLAIN, kernel.monotonicMs());
    show();
    kernel.advance(60_000);
    assertThat(light.values).isEqualTo(Map.of("on", "false", "kelvin", "4000"));
  }
}
