package nitsd.cli.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nitsd.device.camera.CameraSettings;
import nitsd.device.camera.Cameras;
import nitsd.device.camera.SimulatedWebcam;
import nitsd.device.camera.VideoDevice.Control;
import nitsd.linux.Kernel;
import nitsd.linux.Root;
import nitsd.linux.Sysfs;
import nitsd.metering.CameraFault.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CameraCheckTest {
  @TempDir Path root;
  private final Map<String, SimulatedWebcam> webcams = new HashMap<>();
  private final Section section = new Section("camera", "Camera");

  private SimulatedWebcam plug(String name, Kind unusable) {
    String id = "video" + webcams.size();
    SimulatedWebcam.list(root, id, name);
    SimulatedWebcam webcam = new SimulatedWebcam();
    webcam.unusable = unusable;
    webcams.put(id, webcam);
    return webcam;
  }

  private CameraCheck check() {
    Sysfs sysfs = new Sysfs(Kernel.real(), new Root(root));
    Cameras cameras = new Cameras(sysfs, node -> webcams.get(node.id()).opened());
    return new CameraCheck(sysfs, cameras, DaemonView.ABSENT);
  }

  @Test
  void aUsableCameraIsSuggestedWithoutTakingAPicture() {
    SimulatedWebcam webcam = plug("Integrated Camera", null);
    plug("Integrated Camera", Kind.NO_PICTURES);
    plug("Integrated IR Camera", Kind.INFRARED);
    check().suggest(section);
    assertThat(section.findings()).extracting(Finding::id).containsExactly("usable", "infrared");
    assertThat(section.findings().get(0).remedy()).endsWith("sudo nitsd camera enable video0");
    assertThat(webcam.optics.frames).isZero();
  }

  @Test
  void theManyNodesOfAnIpu6GetOneExplanation() {
    for (int i = 0; i < 32; i++) {
      plug("Intel IPU6 ISYS Capture " + i, Kind.RAW);
    }
    check().suggest(section);
    assertThat(section.findings()).singleElement().asString().contains("libcamera");
  }

  @Test
  void anEnabledCameraBehindItsShutterIsAFault() {
    plug("Integrated Camera", null).values.put(Control.PRIVACY, 1);
    check().check(section, new CameraSettings("", 0, List.of()));
    assertThat(section.findings())
        .extracting(Finding::severity)
        .containsExactly(Finding.Severity.FAULT);
    assertThat(section.findings().get(0).remedy()).isEqualTo("Open the shutter.");
  }
}
