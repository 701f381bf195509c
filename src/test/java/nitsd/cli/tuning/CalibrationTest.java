package nitsd.cli.tuning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import nitsd.cli.Terminal;
import nitsd.config.BacklightKeys;
import nitsd.config.Config;
import nitsd.config.ConfigFiles;
import nitsd.config.CurveKeys;
import nitsd.text.BadInput;
import nitsd.text.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationTest {
  @TempDir Path root;

  /** The percents shown; those that may be under the floor are negative. */
  private final List<Double> shown = new ArrayList<>();

  private Calibration typing(String... answers) {
    var in = new ByteArrayInputStream((String.join("\n", answers) + "\n").getBytes(UTF_8));
    var terminal =
        new Terminal(
            in, OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), Map.of());
    return new Calibration(new Dialogue(terminal), level -> shown.add(-level), shown::add, 60);
  }

  @Test
  void aPanelThatShowsItsDarkestLevelTakesOneQuestion() throws InterruptedException {
    assertThat(typing("", "Y").floorPercent()).hasValue(2);
  }

  @Test
  void theFloorIsTheLowestLevelReadAndEachGlimpseEndsOnAReadableOne() throws InterruptedException {
    assertThat(typing("", "n", "what?", "y", "n", "y").floorPercent()).hasValue(10);
    assertThat(shown)
        .containsExactly(-2.0, 60.0, -14.0, 60.0, -14.0, 60.0, -7.0, 60.0, -10.0, 60.0);
  }

  @Test
  void ifNothingCanBeReadTheFloorStays() throws InterruptedException {
    assertThat(typing("", "n", "n", "n", "n", "n").floorPercent()).isEmpty();
  }

  @Test
  void thePeakIsAskedForUntilItIsPlausible() throws InterruptedException {
    assertThat(typing("3", "m", "350 nits").peakNits(400)).hasValue(350);
    assertThat(shown).containsSubsequence(100.0, 60.0);
    assertThat(typing("").peakNits(400)).isEmpty();
  }

  @Test
  void thePreferredLevelNeverGoesUnderTheFloor() throws InterruptedException {
    assertThat(typing("++", "0", "x", "+", "").preferredPercent(OptionalDouble.of(80), 10))
        .hasValue(15);
    assertThat(shown).containsExactly(60.0, 70.0, 10.0, 10.0, 15.0);
  }

  @Test
  void quittingOrTheEndOfInputStopsIt() {
    assertThatThrownBy(() -> typing("", "q").floorPercent()).isInstanceOf(Failure.class);
    assertThatThrownBy(() -> typing("", "n").floorPercent())
        .hasMessageContaining("the input ended");
  }

  @Test
  void aSecondRunKeepsWhatItSkips() throws IOException {
    CalibrationFile first = new CalibrationFile(root);
    first.setFloorPercent(10);
    first.save();
    CalibrationFile second = new CalibrationFile(root);
    second.setPeakNits(300);
    second.save();
    Config config = ConfigFiles.load(root, null);
    assertThat(config.get(BacklightKeys.FLOOR_PERCENT)).isEqualTo(10);
    assertThat(config.get(CurveKeys.MIN_BRIGHTNESS)).isEqualTo(0.003333);
    assertThat(config.array(CurveKeys.PANEL_NITS)).endsWith(300);
    assertThat(ConfigFiles.dropInFolder(root).toFile().list()).containsExactly("calibration.toml");
  }

  @Test
  void aClashWithAnotherFileIsFoundBeforeSaving() throws IOException {
    Path later = Files.createDirectories(ConfigFiles.dropInFolder(root)).resolve("mine.toml");
    Files.writeString(later, "panel.min_brightness = 0.1\nbacklight.ceiling_percent = 30");
    CalibrationFile file = new CalibrationFile(root);
    file.setFloorPercent(10);
    assertThat(file.check())
        .singleElement()
        .asString()
        .startsWith("panel.min_brightness is overridden at " + later);
    file.setFloorPercent(40);
    assertThatThrownBy(file::check).isInstanceOf(BadInput.class);
  }
}
