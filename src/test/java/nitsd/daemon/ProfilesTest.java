package nitsd.daemon;

import static nitsd.daemon.DaemonRig.ALICE;
import static nitsd.daemon.DaemonRig.BOB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nitsd.control.Message;
import nitsd.control.ProfileJson;
import nitsd.device.FakeLaptop;
import nitsd.learn.Lesson;
import nitsd.text.BadInput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfilesTest {
  private static final String ROOTS_FILE = "/var/lib/nitsd/users/0/profile-internal.json";
  private static final int CONFIGURED_LEVEL = 7680;

  private FakeLaptop laptop;
  private Path file;

  @BeforeEach
  void makeLaptop(@TempDir Path folder) {
    laptop = DaemonRig.laptop(folder);
    file = laptop.root().path(ROOTS_FILE);
  }

  private static String versionOne() throws IOException {
    return Files.readString(Path.of("src/test/resources/profiles/version-1.json"));
  }

  private static List<Lesson> history(DaemonRig rig, int uid) {
    return ProfileJson.read(rig.askAs(uid, "{'command':'profile'}").part("profile")).corrections();
  }

  private static void set(DaemonRig rig, int percent) {
    rig.ask("{'command':'set','percent':" + percent + "}");
    rig.kernel.advance(15_000);
  }

  private List<Lesson> stored() {
    return ProfileJson.read(Message.parse(laptop.read(ROOTS_FILE))).corrections();
  }

  @Test
  void aLessonIsOnDiskWithinFifteenSecondsAndSurvivesANewDevice() {
    try (DaemonRig rig = new DaemonRig(laptop)) {
      set(rig, 50);

      assertThat(stored()).singleElement().extracting(Lesson::lux).isEqualTo(100.0);
    }
    laptop.write("/sys/class/backlight/intel_backlight/max_brightness", 1200).setLevel(900);
    try (DaemonRig rig = new DaemonRig(laptop)) {
      assertThat(rig.laptop.level()).isCloseTo(100, within(12));
    }
  }

  @Test
  void aLessonJustBeforeShutdownIsKept() {
    try (DaemonRig rig = new DaemonRig(laptop)) {
      rig.ask("{'command':'set','percent':50}");
    }

    assertThat(stored()).hasSize(1);
  }

  @Test
  void beingContentWakesNoDisk() {
    try (DaemonRig rig = new DaemonRig(laptop)) {
      rig.kernel.advance(400_000);
      rig.light(1000);

      assertThat(file).doesNotExist();
    }
    assertThat(file).content().contains("\"content\"");
  }

  @Test
  void aVersionOneProfileStillOpens() throws IOException {
    laptop.write(ROOTS_FILE, versionOne());

    try (DaemonRig rig = new DaemonRig(laptop)) {
      assertThat(history(rig, 0)).hasSize(4);
      assertThat(rig.status().number("brightness")).isCloseTo(0.2, within(0.002));
    }
  }

  @Test
  void aStoredZeroIsLeftOutAndTheOtherLessonsStay() throws IOException {
    laptop.write(ROOTS_FILE, versionOne().replace("\"brightness\":0.2,", "\"brightness\":0,"));

    try (DaemonRig rig = new DaemonRig(laptop)) {
      assertThat(history(rig, 0)).hasSize(3);
      assertThat(rig.status().number("brightness")).isGreaterThan(0.1);
      assertThat(rig.kernel.logged().toString()).contains("lesson 5");
    }
  }

  @Test
  void aNewerProfileIsLeftUntouchedAndTheUserIsTold() {
    laptop.write(ROOTS_FILE, "{\"version\":3}");

    try (DaemonRig rig = new DaemonRig(laptop)) {
      set(rig, 50);
      rig.seat(ALICE);
      rig.seat(0);

      assertThat(history(rig, 0)).hasSize(1);
      assertThat(rig.ask("{'command':'forget'}").text("storage_problem")).contains("newer");
    }
    assertThat(file).hasContent("{\"version\":3}");
  }

  @Test
  void aDryRunNeitherStoresNorSetsAside() {
    laptop.write(ROOTS_FILE, "damaged");

    try (DaemonRig rig = new DaemonRig(laptop, true)) {
      set(rig, 50);
    }

    assertThat(file.getParent().toFile().list()).containsExactly("profile-internal.json");
    assertThat(file).hasContent("damaged");
  }

  @Test
  void aLessonThatTheDiskRefusedOutlastsASwitchOfUserAndIsStoredLater() throws IOException {
    try (DaemonRig rig = new DaemonRig(laptop)) {
      set(rig, 50);
      Path obstacle = Files.createDirectories(Path.of(file + ".new", "in-the-way"));
      set(rig, 60);
      rig.seat(ALICE);
      assertThat(stored()).hasSize(1);

      Files.delete(obstacle);
      rig.kernel.advance(15_000);

      assertThat(stored()).hasSize(2);
    }
  }

  @Test
  void eachUserHasTheirOwnProfileAndCannotReadOrChangeAnothers() {
    try (DaemonRig rig = new DaemonRig(laptop)) {
      rig.seat(ALICE);
      set(rig, 50);

      assertThat(history(rig, BOB)).isEmpty();
      assertThat(rig.askAs(BOB, "{'command':'curve'}").parts("points"))
          .allMatch(point -> point.number("learned") == point.number("configured"));
      for (String command : List.of("forget", "import", "teach")) {
        assertThatThrownBy(() -> rig.askAs(BOB, "{'command':'" + command + "'}"))
            .hasMessageContaining("permission denied");
      }

      rig.seat(BOB);
      assertThat(laptop.level()).isEqualTo(CONFIGURED_LEVEL);
      rig.askAs(BOB, "{'command':'forget','all':true}");
      assertThat(history(rig, ALICE)).hasSize(1);

      rig.seat(ALICE);
      assertThat(rig.status().number("percent")).isCloseTo(50, within(0.01));
    }
  }

  @Test
  void forgettingStepsBackOneLessonAtATime() {
    try (DaemonRig rig = new DaemonRig(laptop)) {
      set(rig, 50);
      set(rig, 30);

      rig.ask("{'command':'forget'}");
      assertThat(rig.status().number("percent")).isCloseTo(50, within(0.01));
      assertThat(stored()).hasSize(1);

      rig.ask("{'command':'forget'}");
      rig.kernel.advance(3000);
      assertThat(laptop.level()).isEqualTo(CONFIGURED_LEVEL);
      assertThat(rig.ask("{'command':'forget'}").part("forgotten").parts("lessons")).isEmpty();
    }
  }

  @Test
  void anImportReplacesTheProfileWhollyOrNotAtAll() throws IOException {
    String request = "{'command':'import','profile':" + versionOne().replace("\n", "") + "}";
    try (DaemonRig rig = new DaemonRig(laptop)) {
      set(rig, 50);

      assertThatThrownBy(() -> rig.ask(request.replace("900.0", "-1")))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("lesson 3: \"lux\"");
      assertThat(stored()).hasSize(1);

      assertThat(rig.ask(request).number("replaced")).isEqualTo(1);
      assertThat(stored()).hasSize(4);
    }
  }

  @Test
  void aTaughtPointIsOnTheCurve() {
    try (DaemonRig rig = new DaemonRig(laptop)) {
      Message reply = rig.ask("{'command':'teach','lux':7,'percent':20}");

      assertThat(reply.number("percent")).isCloseTo(20, within(0.05));
      assertThat(rig.ask("{'command':'curve'}").parts("lessons")).hasSize(1);
    }
  }
}
