package nitsd.cli.hardware;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import nitsd.cli.Subcommand;
import nitsd.config.BacklightKeys;
import nitsd.config.CameraKeys;
import nitsd.config.Config;
import nitsd.config.ConfigFiles;
import nitsd.config.LedKeys;
import nitsd.config.SensorKeys;
import nitsd.control.Version;
import nitsd.device.backlight.BacklightDiscovery;
import nitsd.device.backlight.BacklightInfo;
import nitsd.device.backlight.BacklightSettings;
import nitsd.device.camera.CameraSettings;
import nitsd.device.camera.Cameras;
import nitsd.device.sensor.SensorDiscovery;
import nitsd.linux.Kernel;
import nitsd.linux.Root;
import nitsd.linux.Sysfs;
import nitsd.text.BadInput;
import nitsd.text.EnumNames;
import nitsd.text.Glob;
import nitsd.text.InputFiles;
import nitsd.text.Printable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs every check at once, each on a thread of its own, so that no device can hold it up. */
@Command(
    name = "doctor",
    description = {
      "Check the hardware, and say what is wrong and how to mend it.",
      "The output is what a bug report needs. Exits with 1 if there is a fault."
    },
    footer = {
      "  nitsd doctor",
      "  nitsd doctor --watch 15     Shade the sensor and shine a lamp at it meanwhile",
      "  sudo nitsd doctor --blink   See which backlight lights the screen",
      "  nitsd doctor --snapshot laptop.tar.gz   Save the hardware for a bug report"
    })
public final class DoctorCommand extends Subcommand {
  private static final int MAX_WATCH_S = 600;

  /** Longer than the 5 s after which a silent sensor hub is given up by its driver. */
  private static final long GRACE_MS = 6000;

  private static final long RESTORE_MS = 2000;

  @Option(
      names = "--blink",
      paramLabel = "NAME",
      arity = "0..1",
      fallbackValue = "*",
      description = "Blink each backlight in turn, or those that NAME matches.")
  private @Nullable String blinkPattern;

  @Option(
      names = "--watch",
      paramLabel = "SECONDS",
      description = "Watch the light sensor this long (default: 2).")
  private int watchSeconds = 2;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Read FILE in place of config.toml.")
  private @Nullable Path configFile;

  @Option(
      names = "--snapshot",
      paramLabel = "FILE",
      description =
          "Save what nitsd reads of this machine, with no serial number, as a folder that --root"
              + " runs. A name that ends in .tar or .tar.gz gives an archive of that folder.")
  private @Nullable Path snapshotFile;

  @Option(names = "--json", description = "Print the findings as JSON.")
  private boolean json;

  private final List<Section> sections = new ArrayList<>();
  private final List<Section.Running> running = new ArrayList<>();

  @Override
  protected int run() throws IOException, InterruptedException {
    if (watchSeconds < 0 || watchSeconds > MAX_WATCH_S) {
      throw new BadInput("--watch must be from 0 to " + MAX_WATCH_S + " seconds");
    }
    if (snapshotFile != null) {
      FileTree.check(snapshotFile);
    }
    Sysfs sysfs = new Sysfs(Kernel.real(), new Root(root()));
    DaemonView daemon = DaemonView.of(root());
    SystemCheck system = new SystemCheck(sysfs, daemon, Version.number());
    start("system", "System", section -> system.describe(section, terminal()));
    start("daemon", "Daemon", system::checkDaemon);
    Config config = configuration();
    BacklightSettings backlights = BacklightKeys.settings(config);
    List<BacklightInfo> toBlink = toBlink(sysfs, backlights);
    long watchMs = watchSeconds * 1000L;
    if (watchSeconds > 2) {
      terminal().err().println("Watching the light sensor for " + watchSeconds + " s.");
    }
    SensorCheck sensor =
        new SensorCheck(sysfs, SensorKeys.settings(config), daemon, watchMs, DoctorCommand::pause);
    ExtrasCheck extras = new ExtrasCheck(sysfs, daemon);
    checkLightSource(sensor, new CameraCheck(sysfs, new Cameras(sysfs), daemon), config);
    start("backlight", "Backlight", new BacklightCheck(sysfs, backlights, daemon)::run);
    start("monitors", "External monitors", new MonitorCheck(sysfs, daemon)::run);
    start("keys", "Keys and lid", extras::keys);
    start("leds", "Keyboard and button lights", s -> extras.leds(s, LedKeys.settings(config)));
    start("proximity", "Proximity", s -> extras.proximity(s, SensorKeys.proximity(config)));
    start("power", "Power", extras::power);
    start("drivers", "Notes on these drivers, in case of trouble", new DriverCheck(sysfs)::run);
    start(
        "rivals",
        "Other programs",
        new RivalCheck(sysfs, new DesktopCheck(terminal(), daemon.status()))::run);
    finishWithin(watchMs + GRACE_MS);
    if (snapshotFile != null) {
      snapshot(sysfs, config, sensor.mayRead(), snapshotFile);
    }
    if (!toBlink.isEmpty()) {
      blink(new Blink(sysfs, backlights, daemon, terminal().err(), DoctorCommand::pause), toBlink);
    }
    DoctorReport report = new DoctorReport(sections);
    if (json) {
      out().println(report.json(Version.number()));
    } else {
      report.print(out(), terminal().columns(), terminal().colour());
    }
    return report.count(Finding.Severity.FAULT) == 0 ? 0 : 1;
  }

  /** Cameras are looked at only if one is in use, or there is no sensor. */
  private void checkLightSource(SensorCheck sensor, CameraCheck camera, Config config) {
    CameraSettings enabled = CameraKeys.settings(config).orElse(null);
    if (enabled != null) {
      start("camera", "Camera", section -> camera.check(section, enabled));
      return;
    }
    start("sensor", "Light sensor", sensor::run);
    start(
        "camera",
        "Camera",
        section -> {
          if (SensorDiscovery.take(sensor.sysfs(), sensor.settings()).usable().isEmpty()) {
            camera.suggest(section);
          }
        });
  }

  /** A mistake in the machine's own files is a finding, and the other checks use the defaults. */
  private Config configuration() {
    Section section = new Section("config", "Configuration");
    sections.add(section);
    try {
      Config config = ConfigFiles.load(root(), configFile);
      String files = config.files().isEmpty() ? "No files" : String.join(", ", config.files());
      section.ok("loaded", files + "; the " + EnumNames.of(config.preset()) + " preset applies");
      return config;
    } catch (BadInput mistake) {
      if (configFile != null) {
        throw mistake;
      }
      section.fault(
          "invalid",
          String.valueOf(mistake.getMessage()),
          "Correct it. The checks below use the defaults.");
      return Config.defaults();
    }
  }

  /** Each kind of device has a thread, so that one that hangs costs only its own files. */
  private void snapshot(Sysfs sysfs, Config config, boolean readLight, Path file)
      throws InterruptedException {
    Section section = new Section("snapshot", "Snapshot");
    sections.add(section);
    FileTree tree = new FileTree();
    Snapshot snapshot = new Snapshot(sysfs, tree);
    List<Runnable> parts =
        List.of(
            snapshot::takeSystem,
            snapshot::takeBacklights,
            snapshot::takePower,
            () -> snapshot.takeLeds(LedKeys.settings(config)),
            () -> snapshot.takeSensors(SensorKeys.settings(config), readLight));
    parts.forEach(part -> running.add(section.start(unused -> part.run())));
    finishWithin(GRACE_MS);
    try {
      tree.write(file);
    } catch (IOException e) {
      section.fault(
          "unwritten",
          "Cannot write " + file + ": " + InputFiles.reason(e),
          "Name a new folder in a place where you may write.");
      return;
    }
    String use =
        FileTree.isArchive(file)
            ? "Attach it to your report, with this output."
            : "nitsd run --root runs it as a laptop. For a report, use a name that ends in .tar.gz.";
    section.ok("saved", "Saved " + tree.fileCount() + " files in " + file + ". " + use);
    if (!readLight) {
      section.info("no-readings", "It has no light readings, as reading would disturb the daemon.");
    }
  }

  private List<BacklightInfo> toBlink(Sysfs sysfs, BacklightSettings settings) {
    String pattern = blinkPattern;
    if (pattern == null) {
      return List.of();
    }
    List<BacklightInfo> usable =
        BacklightDiscovery.of(sysfs, settings).candidates().stream()
            .filter(BacklightInfo::usable)
            .toList();
    List<BacklightInfo> named =
        usable.stream().filter(c -> Glob.matches(pattern, c.name())).toList();
    if (named.isEmpty() && !usable.isEmpty()) {
      String names = String.join(", ", usable.stream().map(BacklightInfo::name).toList());
      throw new BadInput("--blink " + Printable.quoted(pattern) + " matches none of: " + names);
    }
    return named;
  }

  private void blink(Blink blink, List<BacklightInfo> backlights) throws InterruptedException {
    // On Ctrl-C too. The hook does not write itself, as a write that hangs would keep us alive.
    Thread hook = new Thread(() -> stopWithin(blink));
    Runtime.getRuntime().addShutdownHook(hook);
    start("blink", "Blink test", section -> blink.run(section, backlights));
    finishWithin(Blink.durationMs(backlights.size()) + GRACE_MS);
  }

  private static void stopWithin(Blink blink) {
    try {
      new Section("blink", "").start(unused -> blink.stop()).finishBy(deadlineNs(RESTORE_MS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void start(String id, String title, Consumer<Section> check) {
    Section section = new Section(id, title);
    sections.add(section);
    running.add(section.start(check));
  }

  private void finishWithin(long ms) throws InterruptedException {
    long deadlineNs = deadlineNs(ms);
    for (Section.Running check : running) {
      check.finishBy(deadlineNs);
    }
    running.clear();
  }

  private static long deadlineNs(long ms) {
    return System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(ms);
  }

  private static void pause(long ms) {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(ms));
  }
}
