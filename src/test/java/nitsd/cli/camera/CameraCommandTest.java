package nitsd.cli.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nitsd.cli.Run;
import nitsd.config.CameraKeys;
import nitsd.config.Config;
import nitsd.config.ConfigFiles;
import nitsd.device.camera.CameraSettings;
import nitsd.device.camera.SimulatedWebcam;
import nitsd.linux.Root;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CameraCommandTest {
  private static final List<Double> CURVE = List.of(40.5, 60.0, 90.0);

  @TempDir Path root;

  private CameraGrant grant() {
    return new CameraGrant(new Root(root));
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }

  @Test
  void withoutACameraNothingIsGranted() {
    Run run = Run.of("--root", root, "camera", "enable");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("there is no camera");
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void aWrongNameGetsTheNamesThatThereAre() {
    SimulatedWebcam.list(root, "video0", "Integrated Camera");
    Run run = Run.of("--root", root, "camera", "enable", "/dev/video7");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("\"Integrated Camera\" (video0)");
  }

  @Test
  void aNodeThatIsNoCameraIsRefused() throws IOException {
    SimulatedWebcam.list(root, "video0", "Integrated Camera");
    write("dev/video0", "");
    Run run = Run.of("--root", root, "camera", "enable");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("QUERYCAP", "Nothing was changed");
    assertThat(root.resolve("etc")).doesNotExist();
  }

  @Test
  void aCamerasNameStaysTextInTheConfiguration() throws IOException {
    String name = "A \"camera\"\\\n[curve]";
    grant().give(name, CURVE);
    assertThat(CameraKeys.settings(ConfigFiles.load(root, null)))
        .contains(new CameraSettings(name, 600_000, CURVE));
  }

  @Test
  void nothingIsGrantedIfALaterFileKeepsTheCameraOff() throws IOException {
    write("etc/nitsd/config.d/mine.toml", "[camera]\nenabled = false\n");
    assertThatThrownBy(() -> grant().give("camera", CURVE)).hasMessageContaining("mine.toml:2");
    assertThat(grant().permissionFile()).doesNotExist();
  }

  @Test
  void disablingRemovesBothFilesAndNoOther() throws IOException {
    write("etc/systemd/system/nitsd.service.d/override.conf", "");
    grant().give("camera", CURVE);
    assertThat(Run.of("--root", root, "camera", "disable").out()).contains("is disabled");
    assertThat(grant().permissionFile()).doesNotExist();
    assertThat(grant().permissionFile().resolveSibling("override.conf")).exists();
    assertThat(CameraKeys.settings(ConfigFiles.load(root, null))).isEmpty();
    assertThat(Run.of("--root", root, "camera", "disable").out()).contains("was not enabled");
  }

  @Test
  void aBrokenConfigurationDoesNotKeepThePermission() throws IOException {
    grant().give("camera", CURVE);
    write("etc/nitsd/config.toml", "not toml");
    assertThat(Run.of("--root", root, "camera", "disable").err()).contains("config.toml:1");
    assertThat(grant().permissionFile()).doesNotExist();
  }

  @Test
  void anIntervalThatWouldKeepTheLedLitIsRefused() {
    assertThatThrownBy(() -> Config.parse("[camera]\ninterval_ms = 500"))
        .hasMessageContaining("must be 0, or 10000 or more");
  }
}
