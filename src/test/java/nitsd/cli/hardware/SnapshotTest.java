package nitsd.cli.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import nitsd.cli.Run;
import nitsd.control.Message;
import nitsd.device.FakeLaptop;
import nitsd.device.sensor.SensorSettings;
import nitsd.linux.Sysfs;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SnapshotTest {
  private static final String SECRET = "S3CR3T";

  @TempDir Path root;
  @TempDir Path out;

  static List<String> machines() throws IOException {
    try (Stream<Path> folders = Files.list(FakeLaptop.MACHINES)) {
      return folders.map(folder -> folder.getFileName().toString()).toList();
    }
  }

  private Run snapshot(Path target) {
    return Run.of("doctor", "--root", root, "--watch=0", "--snapshot", target);
  }

  /** Each file's text and each link's target. */
  private static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> entries = Files.walk(folder)) {
      for (Path entry : entries.toList()) {
        if (Files.isSymbolicLink(entry)) {
          contents.put(folder.relativize(entry) + " ->", Files.readSymbolicLink(entry).toString());
        } else if (Files.isRegularFile(entry)) {
          contents.put(folder.relativize(entry).toString(), Files.readString(entry));
        }
      }
    }
    return contents;
  }

  private static List<String> hardwareFindings(Path folder) {
    Run run = Run.of("doctor", "--root", folder, "--watch=0", "--json");
    return Message.parse(run.out()).parts("findings").stream()
        .filter(finding -> !finding.text("topic").matches("daemon|rivals"))
        .map(finding -> finding.text("text"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("machines")
  void eachFixtureIsItsOwnSnapshot(String name) throws IOException {
    FakeLaptop.machine(name, root);
    snapshot(out);
    assertThat(contents(out)).isEqualTo(contents(FakeLaptop.MACHINES.resolve(name)));
  }

  private FakeLaptop crowdedLaptop() {
    String gpu = "/sys/devices/pci0000:00/0000:01:00.0";
    return FakeLaptop.typical(root)
        .connector(gpu + "/drm/card0/card0-eDP-1")
        .write("/sys/bus/pci/drivers/nvidia/bind", "")
        .link(gpu + "/driver", "/sys/bus/pci/drivers/nvidia")
        .backlightUnder(gpu + "/backlight", "nvidia_0", "raw", 100, 40)
        .write("/sys/bus/iio/devices/iio:device1/name", "accel_3d")
        .write("/sys/class/leds/asus::kbd_backlight/max_brightness", 3)
        .write("/sys/class/leds/asus::kbd_backlight/brightness", 1)
        .write("/sys/class/power_supply/BAT0/type", "Battery")
        .write("/sys/class/power_supply/BAT0/status", "Discharging")
        .write("/sys/class/power_supply/BAT0/capacity", 57)
        .write("/sys/firmware/acpi/platform_profile", "quiet")
        .write("/proc/cmdline", "root=UUID=" + SECRET + " acpi_backlight=native");
  }

  @Test
  void doctorSaysTheSameOfTheSnapshotAsOfTheMachine() {
    crowdedLaptop();
    assertThat(snapshot(out).status()).isZero();
    assertThat(hardwareFindings(out)).hasSizeGreaterThan(15).isEqualTo(hardwareFindings(root));
  }

  @Test
  void nothingThatIdentifiesTheMachineOrItsOwnerIsSaved() throws IOException {
    crowdedLaptop()
        .write("/sys/class/dmi/id/product_serial", SECRET)
        .write("/sys/class/drm/card0-eDP-1/edid", SECRET)
        .write("/sys/class/power_supply/BAT0/serial_number", SECRET)
        .write("/sys/class/power_supply/BAT0/uevent", SECRET)
        .write("/sys/class/power_supply/hid-" + SECRET + "-battery/type", "Battery")
        .write("/sys/class/leds/asus::kbd_backlight/trigger", "[none] hid-" + SECRET + "-full")
        .write("/sys/bus/iio/devices/iio:device0/uevent", SECRET)
        .keys(7, SECRET + "'s Keyboard", FakeLaptop.KEY_UP)
        .write("/sys/class/input/event7/device/id/bustype", "0005")
        .keys(8, "Acme Keyboard " + SECRET, FakeLaptop.KEY_UP)
        .write("/sys/class/input/event8/device/uniq", SECRET);
    snapshot(out);
    assertThat(contents(out).toString())
        .contains("Acme Keyboard", "acpi_backlight=native")
        .doesNotContain(SECRET, root.toString());
  }

  @Test
  void thresholdsAreListedWithoutBeingOpened() {
    FakeLaptop laptop = FakeLaptop.machine("tsl2591-in-sun", root);
    List<String> opened = new ArrayList<>();
    try (VirtualKernel kernel = new VirtualKernel()) {
      kernel.inject(
          call -> {
            opened.add(call.path());
            return null;
          });
      new Snapshot(new Sysfs(kernel, laptop.root()), new FileTree())
          .takeSensors(SensorSettings.DEFAULT, true);
    }
    assertThat(opened).anyMatch(p -> p.endsWith("_input")).noneMatch(p -> p.contains("thresh"));
  }

  @Test
  void anArchiveUnpacksToTheSameTree() throws IOException, InterruptedException {
    FakeLaptop.machine("two-panels", root);
    Path archive = out.resolve("my laptop.tar.gz");
    assertThat(snapshot(archive).status()).isZero();
    Path tree = Files.createDirectory(out.resolve("tree"));
    ProcessBuilder tar =
        new ProcessBuilder("tar", "-xf", archive.toString(), "-C", tree.toString());
    assertThat(tar.start().waitFor()).isZero();
    assertThat(contents(tree)).isEqualTo(contents(FakeLaptop.MACHINES.resolve("two-panels")));
    assertThat(tree.resolve("dev/input/event0")).exists();
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    Path precious = Files.writeString(out.resolve("notes.tar"), "mine");
    for (Path target : List.of(precious, out, out.resolve("missing/laptop"))) {
      Run run = snapshot(target);
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains(target.toString());
    }
    assertThat(contents(out)).isEqualTo(Map.of("notes.tar", "mine"));
  }
}
