package nitsd.cli.camera;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import nitsd.cli.Subcommand;
import nitsd.config.CameraKeys;
import nitsd.config.ConfigFiles;
import nitsd.control.Message;
import nitsd.device.camera.CameraNode;
import nitsd.device.camera.Cameras;
import nitsd.linux.Kernel;
import nitsd.linux.Root;
import nitsd.linux.Sysfs;
import nitsd.metering.CameraFault;
import nitsd.metering.LightMeter;
import nitsd.metering.ManualCamera;
import nitsd.metering.ToneCurve;
import nitsd.text.BadInput;
import nitsd.text.Failure;
import nitsd.text.Numbers;
import nitsd.text.Printable;
import nitsd.text.Wrap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "enable",
    description = {
      "Test a webcam, and let the daemon measure the light with it.",
      "The test lights the camera's LED for some seconds, and needs a lit room."
    },
    footer = {"  sudo nitsd camera enable", "  sudo nitsd camera enable video2"})
final class CameraEnableCommand extends Subcommand {
  private static final int MAX_COLUMNS = 80;
  private static final int RESTORE_S = 3;
  private static final int BUSY_TRIES = 3;
  private static final int BUSY_WAIT_MS = 500;

  @Parameters(
      arity = "0..1",
      paramLabel = "CAMERA",
      description = "Its name or node (default: the first that will do).")
  private String wanted = "";

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  private record Measured(ToneCurve curve, double lux) {}

  @Override
  protected int run() throws IOException, InterruptedException {
    Sysfs sysfs = new Sysfs(Kernel.real(), new Root(root()));
    CameraGrant grant = new CameraGrant(sysfs.root());
    grant.requireWritable("enable");
    long intervalMs = ConfigFiles.load(root(), null).get(CameraKeys.INTERVAL_MS);
    Cameras cameras = new Cameras(sysfs);
    CameraNode node = choose(sysfs, cameras);
    announce(node, intervalMs);
    Measured measured = test(cameras, node);
    List<Double> curve =
        measured.curve().lumas().stream().map(y -> Math.rint(y * 10) / 10).toList();
    grant.give(lastingName(sysfs, cameras, node), curve);
    grant.apply();
    if (json) {
      out()
          .println(
              new Message()
                  .put("enabled", true)
                  .put("camera", node.name())
                  .put("lux", measured.lux()));
    } else {
      out().println("It can meter, and reads about " + Numbers.brief(measured.lux()) + " lux.");
      out().println("The camera is enabled. To take that back: sudo nitsd camera disable");
    }
    return 0;
  }

  private CameraNode choose(Sysfs sysfs, Cameras cameras) {
    String pattern = wanted.startsWith("/dev/") ? wanted.substring("/dev/".length()) : wanted;
    List<CameraNode> all = CameraNode.matching(sysfs, "");
    List<CameraNode> named = CameraNode.matching(sysfs, pattern);
    if (all.isEmpty()) {
      throw new Failure("there is no camera. " + CameraRemedy.of(CameraFault.Kind.MISSING));
    }
    if (named.isEmpty()) {
      List<String> names = all.stream().map(CameraEnableCommand::describe).toList();
      throw new BadInput(
          Printable.quoted(wanted) + " matches none of: " + String.join(", ", names));
    }
    try {
      return cameras.find(pattern);
    } catch (CameraFault fault) {
      throw refusal(named.size() == 1 ? describe(named.get(0)) : "the camera", fault);
    }
  }

  /** A node's number may change, so it is used only where the name would find another camera. */
  private static String lastingName(Sysfs sysfs, Cameras cameras, CameraNode node) {
    boolean ambiguous =
        CameraNode.matching(sysfs, node.name()).stream()
            .takeWhile(other -> !other.equals(node))
            .anyMatch(other -> cameras.objection(other).isEmpty());
    return ambiguous ? node.id() : node.name();
  }

  private void announce(CameraNode node, long intervalMs) {
    String otherwise =
        intervalMs == 0 ? "" : ", and every " + Numbers.brief(intervalMs / 60_000.0) + " min";
    say(
        "This lets the nitsd service open cameras, and measure the light with "
            + describe(node)
            + " in place of any light sensor. The feature is experimental.");
    say("");
    say(
        "The camera's LED will light for about a second when the screen comes on, when you come"
            + " back or correct the brightness"
            + otherwise
            + ". It lights again if the light has changed a lot. It stays dark while the screen is"
            + " off, in manual mode and in a pause. No picture is kept, and a call comes first.");
    say("");
    say("Testing the camera now. Its LED will be lit for some seconds; please keep still.");
  }

  /** Ctrl-C waits until the camera's controls are back. */
  private static Measured test(Cameras cameras, CameraNode node) throws InterruptedException {
    AtomicBoolean cancelled = new AtomicBoolean();
    CountDownLatch over = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> cancel(cancelled, over)));
    try {
      for (int tries = 1; ; tries++) {
        try {
          return cameras.look(node, cancelled::get, CameraEnableCommand::measure);
        } catch (CameraFault fault) {
          // It may be our own daemon that has the camera, or a program that only opened it.
          if (fault.kind() != CameraFault.Kind.BUSY || tries == BUSY_TRIES) {
            throw refusal(describe(node), fault);
          }
          Thread.sleep(BUSY_WAIT_MS);
        }
      }
    } finally {
      over.countDown();
    }
  }

  private static Measured measure(ManualCamera camera) throws CameraFault {
    ToneCurve curve = ToneCurve.measure(camera);
    return new Measured(curve, new LightMeter(curve).measure(camera));
  }

  private static void cancel(AtomicBoolean cancelled, CountDownLatch over) {
    cancelled.set(true);
    try {
      over.await(RESTORE_S, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Failure refusal(String camera, CameraFault fault) {
    return new Failure(
        "cannot use "
            + camera
            + ": "
            + fault.getMessage()
            + ".\nNothing was changed. "
            + CameraRemedy.of(fault.kind()));
  }

  private static String describe(CameraNode node) {
    return Printable.quoted(node.name()) + " (" + Printable.of(node.id()) + ")";
  }

  private void say(String paragraph) {
    int columns = Math.min(MAX_COLUMNS, terminal().columns());
    terminal().err().println(String.join("\n", Wrap.lines(paragraph, columns)));
  }
}
