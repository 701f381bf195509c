package nitsd.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.control.Message;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateFileTest {
  private final List<String> warnings = new ArrayList<>();
  private Path file;

  @BeforeEach
  void place(@TempDir Path root) {
    file = StateFile.userFolder(root, 1000).resolve("state.json");
  }

  private StateFile open() {
    return new StateFile(file, 1, warnings::add);
  }

  private static Optional<String> word(StateFile state) {
    return state.load(json -> new Message(json).text("word"));
  }

  private static JsonObject saying(String word) {
    return new Message().put("word", word).json();
  }

  private void plant(String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  @Test
  void whatWasSavedLoadsAgainAndIsPrivate() throws IOException {
    assertThat(word(open())).isEmpty();
    assertThat(open().save(saying("één"))).isTrue();

    assertThat(word(open())).contains("één");
    assertThat(Files.readString(file)).isEqualTo("{\"version\":1,\"word\":\"één\"}\n");
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assertThat(Files.getPosixFilePermissions(file.getParent()))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\0\0\0",
        "[]",
        "{}",
        "{\"version\":1,\"word\":\"cut",
        "{\"version\":1,\"word\":5}",
        "{\"version\":0}",
        "{\"version\":1e999}",
        "{\"version\":1,\"word\":\"a\"}x"
      })
  void aDamagedFileIsSetAsideWithAWarning(String text) throws IOException {
    plant(text);
    StateFile state = open();

    assertThat(word(state)).isEmpty();
    state.save(saying("new"));

    assertThat(file.resolveSibling("state.json.damaged")).content().isEqualTo(text);
    assertThat(warnings).singleElement().asString().contains("state.json is damaged");
    assertThat(word(open())).contains("new");
  }

  @Test
  void aFilePastTheLimitIsNeitherReadNorWritten() throws IOException {
    String huge = "x".repeat(VersionedJson.MAX_BYTES);
    plant("{\"version\":1,\"word\":\"" + huge + "\"}");
    assertThat(word(open())).isEmpty();

    open().save(saying("small"));
    open().save(saying(huge));

    assertThat(word(open())).contains("small");
    assertThat(warnings).hasSize(2);
  }

  @Test
  void aNewerFormatIsLeftUntouchedWhateverItHolds() throws IOException {
    String newer = "{\"a\":[1],\"version\":2,\"word\":\"" + "x".repeat(VersionedJson.MAX_BYTES);
    plant(newer);
    StateFile state = open();

    assertThat(state.save(saying("old"))).as("no use in trying again").isTrue();

    assertThat(word(state)).isEmpty();
    assertThat(file).hasContent(newer);
    assertThat(state.fault().orElseThrow()).contains("newer");
    assertThat(warnings).hasSize(1);
  }

  @Test
  void aFailedSaveKeepsTheOldFileWarnsOnceAndCanBeRetried() throws IOException {
    StateFile state = open();
    state.save(saying("first"));
    Path obstacle = Files.createDirectories(file.resolveSibling("state.json.new/in-the-way"));

    assertThat(state.save(saying("second"))).isFalse();
    assertThat(state.save(saying("second"))).isFalse();
    assertThat(word(open())).contains("first");
    assertThat(warnings).hasSize(1);

    Files.delete(obstacle);
    assertThat(state.save(saying("second"))).isTrue();
    assertThat(word(open())).contains("second");
    assertThat(state.fault()).isEmpty();
  }

  @Test
  void theDraftThatAKilledDaemonLeftDoesNoHarm() throws IOException {
    open().save(saying("first"));
    Path draft = Files.writeString(file.resolveSibling("state.json.new"), "{\"version\":1,\"wo");

    assertThat(word(open())).contains("first");
    open().save(saying("second"));

    assertThat(word(open())).contains("second");
    assertThat(draft).doesNotExist();
  }
}
