package nitsd.desktop.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import nitsd.linux.Bus;
import nitsd.linux.BusInterface;
import nitsd.linux.Log;
import nitsd.linux.PrivateBus;
import nitsd.night.ColorSettings;
import nitsd.night.ColorTarget;
import nitsd.night.ColorTransition;
import nitsd.night.Effect;
import nitsd.night.NightTint;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KwinEffectsBackendTest {
  private static final Map<String, String> UPRIGHT = Map.of("loaded", "false", "inverted", "false");
  private static final Map<String, String> USERS_CORRECTION =
      Map.of("loaded", "true", "Mode", "1", "Intensity", "");

  private static final class Settings implements DesktopSettings {
    final Map<String, String> values;
    boolean refuses;

    Settings(Map<String, String> values) {
      this.values = new HashMap<>(values);
    }

    @Override
    public Map<String, String> read() {
      return Map.copyOf(values);
    }

    @Override
    public void write(String key, String value) throws IOException {
      if (refuses) {
        throw new IOException("refused");
      }
      values.put(key, value);
    }
  }

  @RegisterExtension final PrivateBus rig = new PrivateBus();
  @TempDir Path state;
  private final Settings inversion = new Settings(UPRIGHT);
  private final Settings filter = new Settings(USERS_CORRECTION);
  private KwinEffectsBackend backend;

  private KwinEffectsBackend companion() {
    Log log = new Log(Assertions::fail, () -> 0, false);
    return new KwinEffectsBackend(rig.connect(), inversion, filter, state, log, () -> {});
  }

  private void start(String version, boolean openGl) {
    Bus kwin = rig.connect();
    kwin.export(
        new BusInterface("/Effects", "org.kde.kwin.Effects")
            .method("isEffectSupported", "s", "b", request -> request.reply(openGl)));
    kwin.export(
        new BusInterface("/KWin", "org.kde.KWin")
            .method(
                "supportInformation",
                "",
                "s",
                request ->
                    request.reply(
                        "Version\n=======\nKWin version: " + version + "\nQt Version: 6.8.2\n")));
    kwin.own("org.kde.KWin", Assertions::fail);
    backend = companion();
    rig.until(() -> !backend.limitation().orElseThrow().contains("does not answer"));
  }

  private void show(int saturation, boolean grayscale, boolean invert) {
    ColorTransition scene = new ColorTransition();
    ColorSettings color = new ColorSettings(OptionalInt.empty(), saturation, grayscale, 0, invert);
    scene.aimAt(new ColorTarget(false, 2850, NightTint.STOCK, color), 0);
    backend.show(scene, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "6.7.4, false, '', OpenGL",
    "5.27.5, true, invert, Plasma 6.5",
    "6.4.5, true, invert, Plasma 6.5",
    "6.5.0, true, saturation grayscale invert, white point",
    "6.10.1, true, saturation grayscale invert, white point"
  })
  void itShowsWhatThisKwinHasAndSaysWhyNoMore(
      String version, boolean openGl, String able, String why) {
    start(version, openGl);
    assertThat(String.join(" ", Effect.labels(backend.able()))).isEqualTo(able);
    assertThat(backend.limitation().orElseThrow()).contains(why);
    show(100, true, true);
    assertThat(inversion.values.get("inverted")).isEqualTo(String.valueOf(able.contains("invert")));
    assertThat(filter.values.get("Mode")).isEqualTo(able.contains("grayscale") ? "3" : "1");
  }

  @Test
  void theUsersOwnCorrectionComesBackWhenOursEndsOrAfterACrash() {
    start("6.7.4", true);
    show(30, false, false);
    assertThat(filter.values).containsEntry("Mode", "3").containsEntry("Intensity", "0.7");
    show(100, false, false);
    assertThat(filter.values).isEqualTo(USERS_CORRECTION);
    show(30, true, true);
    assertThat(filter.values).containsEntry("Intensity", "1.0");
    companion().restore();
    assertThat(filter.values).isEqualTo(USERS_CORRECTION);
    assertThat(inversion.values).isEqualTo(UPRIGHT);
  }

  @Test
  void anInversionThatTheUserEndsStaysOffUntilTheyAskAgain() {
    start("6.7.4", true);
    show(100, false, true);
    inversion.values.put("inverted", "false");
    show(100, false, true);
    assertThat(inversion.values).containsEntry("inverted", "false");
    backend.tryAgain();
    show(100, false, true);
    assertThat(inversion.values).containsEntry("inverted", "true");
  }

  @Test
  void aFailureConcernsOnlyItsOwnEffect() {
    start("6.7.4", true);
    inversion.refuses = true;
    show(100, true, true);
    assertThat(backend.failing()).containsExactly(Effect.INVERT);
    assertThat(backend.problem()).contains("cannot set KWin's Invert effect: refused");
    assertThat(filter.values).containsEntry("Mode", "3");
  }
}
