package nitsd.cli.camera;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nitsd.config.CameraKeys;
import nitsd.config.ConfigFiles;
import nitsd.config.manual.TomlLayout;
import nitsd.control.Client;
import nitsd.control.Message;
import nitsd.control.NotRunning;
import nitsd.linux.Root;
import nitsd.text.Failure;

/** The two files that let the daemon use a camera: its settings, and the service's permission. */
public record CameraGrant(Root root) {
  private static final String SETTINGS_NAME = "camera.toml";
  private static final String HEADER =
      "# Written by `nitsd camera enable`. `nitsd camera disable` removes it.\n";
  private static final String PERMISSION =
      """
      [Unit]
      # DeviceAllow= means nothing unless the kernel knows that class when we start.
      Wants=modprobe@videodev.service
      After=modprobe@videodev.service

      [Service]
      DeviceAllow=char-video4linux rw
      # A camera's saved controls must outlast a crash.
      RuntimeDirectoryPreserve=restart
      # Putting them back starts Java, which is slow on a machine that is out of memory.
      TimeoutStopSec=1min
      """;

  Path settingsFile() {
    return ConfigFiles.dropInFolder(root.folder()).resolve(SETTINGS_NAME);
  }

  /** The packages' removal scripts know this path too. */
  public Path permissionFile() {
    return root.path("/etc/systemd/system/nitsd.service.d/camera.conf");
  }

  /** Refuses, before anything is done, a user who could not finish. */
  void requireWritable(String command) {
    for (Path file : List.of(settingsFile(), permissionFile())) {
      Path folder = file.resolve("..").normalize();
      while (!Files.exists(folder)) {
        folder = folder.resolve("..").normalize();
      }
      if (!Files.isWritable(folder)) {
        throw new Failure("cannot write in " + folder + "; run: sudo nitsd camera " + command);
      }
    }
  }

  /** Writes both files, unless the configuration would then be refused or override them. */
  void give(String device, List<Double> toneCurve) throws IOException {
    List<String> lines =
        TomlLayout.file(
            Map.of(
                CameraKeys.ENABLED, true,
                CameraKeys.DEVICE, device,
                CameraKeys.TONE_CURVE, toneCurve));
    String settings = HEADER + String.join("\n", lines) + "\n";
    var after = ConfigFiles.loadWith(root.folder(), SETTINGS_NAME, settings);
    if (!after.get(CameraKeys.ENABLED)) {
      throw after.refuse(CameraKeys.ENABLED, "keeps the camera off; remove that line");
    }
    write(permissionFile(), HEADER + PERMISSION);
    write(settingsFile(), settings);
  }

  /** Removes both files, and tells whether there was either. */
  boolean revoke() throws IOException {
    boolean hadSettings = Files.deleteIfExists(settingsFile());
    boolean hadPermission = Files.deleteIfExists(permissionFile());
    // It goes only if it is empty.
    permissionFile().resolve("..").normalize().toFile().delete();
    return hadSettings || hadPermission;
  }

  /** Brings the change to a running daemon. A service gets its devices only when it starts. */
  void apply() throws IOException, InterruptedException {
    if (root.isReal() && Files.isDirectory(root.path("/run/systemd/system"))) {
      systemctl("daemon-reload");
      if (succeeds("is-active", "--quiet", "nitsd.service")) {
        systemctl("restart", "nitsd.service");
        return;
      }
    }
    try {
      Client.ask(root.folder(), Message.request("reload"));
    } catch (NotRunning e) {
      // It reads the files when it starts.
      return;
    }
  }

  private static boolean succeeds(String... arguments) throws IOException, InterruptedException {
    return start(arguments).waitFor() == 0;
  }

  private static void systemctl(String... arguments) throws IOException, InterruptedException {
    Process process = start(arguments);
    String said = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.waitFor() != 0) {
      throw new Failure(
          "the files are changed, but systemctl "
              + String.join(" ", arguments)
              + " failed: "
              + said);
    }
  }

  private static Process start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("systemctl"));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  /** All at once, so that a reload never meets half a file. */
  private static void write(Path file, String text) throws IOException {
    Path folder = Files.createDirectories(file.resolve("..").normalize());
    Path draft = Files.createTempFile(folder, ".camera", ".new");
    try {
      Files.writeString(draft, text, StandardOpenOption.SYNC);
      Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString("rw-r--r--"));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
