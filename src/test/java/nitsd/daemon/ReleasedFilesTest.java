package nitsd.daemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nitsd.control.Message;
import nitsd.control.ProfileJson;
import nitsd.device.FakeLaptop;
import nitsd.learn.Lesson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files in {@code stored/0.1.0} are as that release's daemon wrote them. Never edit them. */
class ReleasedFilesTest {
  private static final long WRITTEN_MS = 1_798_107_940_000L;

  @Test
  void allThatTheFirstReleaseStoredOpensWholeAndSurvivesBeingSavedAgain(@TempDir Path folder)
      throws IOException {
    FakeLaptop laptop = DaemonRig.laptop(folder).write("/etc/timezone", "UTC");
    for (String name : List.of("preferences.json", "profile-internal.json", "desktop.json")) {
      laptop.write(
          "/var/lib/nitsd/users/0/" + name,
          Files.readString(Path.of("src/test/resources/stored/0.1.0", name)).strip());
    }
    for (int start = 0; start < 2; start++) {
      try (DaemonRig rig = new DaemonRig(laptop)) {
        rig.kernel.setWallMs(WRITTEN_MS);
        assertWhole(rig);
        rig.ask("{'command':'night','temperature':3100}");
        rig.ask("{'command':'teach','lux':9,'percent':50}");
        rig.ask("{'command':'forget'}");
        rig.ask("{'command':'saver','mode':'off'}");
        rig.ask("{'command':'saver','mode':'auto'}");
        assertThat(rig.kernel.logged()).noneMatch(line -> line.contains("/var/lib"));
      }
    }
  }

  private static void assertWhole(DaemonRig rig) {
    Message status = rig.status();
    assertThat(status.text("mode")).isEqualTo("manual");
    assertThat(status.number("percent")).isEqualTo(44);
    assertThat(status.text("saver")).isEqualTo("auto");
    assertThat(status.number("adjustment")).isEqualTo(0.2);
    assertThat(ProfileJson.read(rig.ask("{'command':'profile'}").part("profile")).lessons())
        .extracting(Lesson::cause, Lesson::lux, Lesson::before, Lesson::after, Lesson::wallMs)
        .containsExactly(
            tuple(Lesson.Cause.COMMAND, 100.0, 0.2336683, 0.1339932, 1_798_107_906_354L),
            tuple(Lesson.Cause.CURVE, 2000.0, 0.4239902, 0.5227838, 1_798_107_912_540L),
            tuple(Lesson.Cause.CURVE, 3.0, 0.0204612, 0.0161333, 1_798_107_920_147L));
    Message night = rig.ask("{'command':'night-status'}");
    assertThat(night.text("from") + "-" + night.text("to")).isEqualTo("21:30-06:15");
    assertThat(night.number("temperature")).isEqualTo(3100);
    assertThat(night.number("saturation")).isEqualTo(60);
    assertThat(night.flag("on") && night.flag("manual")).isTrue();
  }
}
