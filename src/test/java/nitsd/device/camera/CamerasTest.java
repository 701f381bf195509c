package nitsd.device.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import nitsd.device.FakeLaptop;
import nitsd.device.camera.VideoDevice.Control;
import nitsd.linux.Kernel;
import nitsd.linux.Root;
import nitsd.linux.Sysfs;
import nitsd.metering.CameraFault;
import nitsd.metering.CameraFault.Kind;
import nitsd.metering.LightMeter;
import nitsd.metering.ToneCurve;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CamerasTest {
  @TempDir Path root;
  private final SimulatedWebcam webcam = new SimulatedWebcam();
  private final SimulatedWebcam other = new SimulatedWebcam();
  private final String asFound = webcam.settings();
  private Cameras cameras;
  private Path saved;
  private boolean cancelled;

  @BeforeEach
  void plugIn() {
    SimulatedWebcam.list(root, "video2", "Integrated Camera");
    saved = root.resolve("run/nitsd/camera-controls");
    cameras =
        new Cameras(
            new Sysfs(Kernel.real(), new Root(root)),
            node -> (node.id().equals("video2") ? webcam : other).opened());
  }

  private double look() throws CameraFault {
    return cameras.look(
        cameras.find(""), () -> cancelled, new LightMeter(ToneCurve.USUAL)::measure);
  }

  private Kind fault() {
    return catchThrowableOfType(CameraFault.class, this::look).kind();
  }

  private void assertLeftAsFound() {
    assertThat(webcam.settings()).isEqualTo(asFound);
    assertThat(webcam.open).isFalse();
    assertThat(saved).doesNotExist();
  }

  /** Kills a look at one of its calls to the camera. False if it made fewer. */
  private boolean killedAt(int call) throws IOException {
    AtomicInteger calls = new AtomicInteger();
    String[] fileAtDeath = {null};
    webcam.beforeEachCall =
        () -> {
          if (calls.incrementAndGet() == call && Files.exists(saved)) {
            fileAtDeath[0] = new Sysfs(Kernel.real(), new Root(root)).text(saved) + "\n";
          }
          if (calls.get() >= call) {
            throw new SimulatedWebcam.Killed();
          }
        };
    boolean killed = catchThrowable(this::look) instanceof SimulatedWebcam.Killed;
    webcam.beforeEachCall = () -> {};
    if (fileAtDeath[0] != null) {
      Files.writeString(saved, fileAtDeath[0]);
    }
    return killed;
  }

  @Test
  void theUsersOwnGainDoesNotChangeTheReadingAndComesBack() throws CameraFault {
    assertThat(look()).isBetween(85.0, 115.0);
    assertLeftAsFound();
  }

  @Test
  void duringACallNoControlIsWritten() {
    webcam.inCall = true;
    assertThat(fault()).isEqualTo(Kind.BUSY);
    assertThat(webcam.controlWrites).isZero();
    assertLeftAsFound();
  }

  @Test
  void norIsOneWrittenIfACallWinsTheRaceForTheStream() {
    webcam.beforeEachCall = () -> webcam.inCall = webcam.format.width() == 160;
    assertThat(fault()).isEqualTo(Kind.BUSY);
    assertThat(webcam.controlWrites).isZero();
    assertThat(saved).doesNotExist();
  }

  @ParameterizedTest
  @EnumSource(names = {"BUSY", "FAILED"})
  void anInterruptedLookLeavesTheCameraAsFound(Kind interruption) {
    webcam.beforeEachFrame =
        () -> webcam.interruption = webcam.optics.frames == 5 ? interruption : null;
    assertThat(fault()).isEqualTo(interruption);
    assertLeftAsFound();
  }

  @Test
  void aCancelledLookTakesNoFurtherFrame() {
    webcam.beforeEachFrame = () -> cancelled = webcam.optics.frames == 4;
    assertThat(fault()).isEqualTo(Kind.CANCELLED);
    assertThat(webcam.optics.frames).isEqualTo(5);
    assertLeftAsFound();
  }

  @Test
  void aCameraThatSendsNothingIsGivenUp() {
    webcam.silent = true;
    assertThat(fault()).isEqualTo(Kind.NO_FRAMES);
    assertLeftAsFound();
  }

  @Test
  void aClosedShutterIsSeenWithoutLightingTheLed() {
    webcam.values.put(Control.PRIVACY, 1);
    assertThat(fault()).isEqualTo(Kind.SHUTTERED);
    assertThat(webcam.starts).isZero();
  }

  @Test
  void aLookThatIsKilledAtAnyPointIsUndone() throws IOException, CameraFault {
    int disturbed = 0;
    for (int call = 1; killedAt(call); call++) {
      disturbed += webcam.settings().equals(asFound) ? 0 : 1;
      cameras.restore();
      assertLeftAsFound();
    }
    assertThat(disturbed).isGreaterThan(8);
  }

  @Test
  void theNextLookDoesNotTakeAKilledOnesSettingsForTheUsers() throws IOException, CameraFault {
    assertThat(killedAt(9)).isTrue();
    assertThat(webcam.values).containsEntry(Control.EXPOSURE_MODE, 1);
    look();
    assertLeftAsFound();
  }

  @Test
  void savedControlsAreNotGivenToAnotherCamera() throws IOException, CameraFault {
    assertThat(killedAt(9)).isTrue();
    SimulatedWebcam.list(root, "video2", "USB Camera");
    webcam.controlWrites = 0;
    cameras.restore();
    assertThat(webcam.controlWrites).isZero();
    assertThat(saved).doesNotExist();
  }

  @Test
  void aSavedFileThatIsCutShortAnywhereIsDropped() throws IOException, CameraFault {
    assertThat(killedAt(2)).isTrue();
    String whole = Files.readString(saved);
    for (int length = 0; length < whole.length() - 1; length++) {
      Files.writeString(saved, whole.substring(0, length));
      cameras.restore();
      assertLeftAsFound();
    }
    assertThat(webcam.controlWrites).isZero();
  }

  @Test
  void onlyACameraInAUsbSocketIsExternal() {
    FakeLaptop laptop = new FakeLaptop(root);
    assertThat(cameras.isExternal("Integrated*")).isFalse();
    assertThat(cameras.isExternal("unplugged")).isFalse();
    laptop.write("/sys/devices/usb1/1-2/1-2:1.0/bInterfaceNumber", "00");
    laptop.link("/sys/class/video4linux/video2/device", "/sys/devices/usb1/1-2/1-2:1.0");
    laptop.write("/sys/devices/usb1/1-2/removable", "fixed");
    assertThat(cameras.isExternal("Integrated*")).isFalse();
    laptop.write("/sys/devices/usb1/1-2/removable", "removable");
    assertThat(cameras.isExternal("Integrated*")).isTrue();
  }

  @Test
  void anInfraredNodeOfTheSameNameIsPassedOver() throws CameraFault {
    SimulatedWebcam.list(root, "video0", "Integrated Camera");
    other.unusable = Kind.INFRARED;
    assertThat(cameras.find("Integrated*").id()).isEqualTo("video2");
  }

  @Test
  void theFaultOfTheCameraIsToldRatherThanThatOfItsMetadataNode() {
    SimulatedWebcam.list(root, "video0", "Integrated Camera");
    other.unusable = Kind.NO_PICTURES;
    webcam.values.remove(Control.EXPOSURE);
    assertThat(fault()).isEqualTo(Kind.NO_MANUAL_EXPOSURE);
  }
}
