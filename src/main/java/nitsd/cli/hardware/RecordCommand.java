package nitsd.cli.hardware;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import nitsd.cli.DisplaySubcommand;
import nitsd.cli.steer.Arguments;
import nitsd.config.CameraKeys;
import nitsd.config.Config;
import nitsd.config.ConfigFiles;
import nitsd.config.FilterKeys;
import nitsd.config.SensorKeys;
import nitsd.control.Client;
import nitsd.control.Message;
import nitsd.control.NotRunning;
import nitsd.device.sensor.SensorDiscovery;
import nitsd.device.sensor.SensorSettings;
import nitsd.linux.Kernel;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import nitsd.linux.Root;
import nitsd.linux.Signals;
import nitsd.linux.Sysfs;
import nitsd.text.BadInput;
import nitsd.text.Failure;
import nitsd.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Records the daemon's events, or with no daemon the sensor's readings. */
@Command(
    name = "record",
    description = {
      "Write a trace that replay reads, to reproduce a complaint.",
      "It holds the light and all else that the daemon reacts to, the focused application"
          + " included. With no daemon it holds the light alone."
    },
    footer = {
      "  nitsd record > flicker.csv       Until Ctrl-C",
      "  nitsd record 10m -o train.csv",
      "  nitsd replay train.csv"
    })
public final class RecordCommand extends DisplaySubcommand {
  @Parameters(
      paramLabel = "DURATION",
      arity = "0..1",
      description = "Stop after this long, such as 90s, 10m or 2h. Without it, at Ctrl-C.")
  private @Nullable String duration;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this new file, and not to standard output.")
  private @Nullable Path output;

  @Option(
      names = "--sensor",
      description =
          "Record every reading of the sensor, and nothing else. The daemon skips readings that"
              + " change nothing, which other settings might need.")
  private boolean sensorOnly;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Read FILE in place of config.toml.")
  private @Nullable Path configFile;

  private final Log log = Log.toStandardError();
  private long durationMs;

  @Override
  protected int run() throws IOException {
    durationMs = duration == null ? 0 : Math.round(Arguments.seconds(duration) * 1000);
    if (output != null && Files.isRegularFile(output) && Files.size(output) > 0) {
      throw new BadInput(output + " exists already; remove it or name another file");
    }
    try (Client client = connect()) {
      if (client == null || sensorOnly) {
        recordSensor(client != null);
      } else {
        Message reply = client.ask(addressed(Message.request("record")));
        record("the daemon's events", recording -> recording.fromDaemon(client, reply));
      }
    }
    return 0;
  }

  private @Nullable Client connect() throws IOException {
    try {
      return Client.connect(root());
    } catch (NotRunning e) {
      if (namesDisplay()) {
        throw e;
      }
      return null;
    }
  }

  private void recordSensor(boolean besideDaemon) throws IOException {
    Config config = ConfigFiles.load(root(), configFile);
    SensorSettings configured = SensorKeys.settings(config);
    SensorSettings settings = besideDaemon ? configured.readOnly() : configured;
    Sysfs sysfs = new Sysfs(Kernel.real(), new Root(root()));
    SensorDiscovery survey = SensorDiscovery.take(sysfs, settings);
    if (survey.usable().isEmpty()) {
      if (settings.namesProxy() || config.get(CameraKeys.ENABLED)) {
        throw new Failure(
            "only the daemon can read a camera or iio-sensor-proxy"
                + "\nWhile it runs, record without --sensor.");
      }
      throw new Failure("no light sensor to record: " + survey.whyNone() + "\nSee: nitsd doctor");
    }
    int periodMs = config.get(FilterKeys.SAMPLE_MS).intValue();
    String what = besideDaemon ? "the light" : "the light alone, as the daemon is not running";
    if (record(what, recording -> recording.fromSensor(sysfs, log, settings, periodMs)) == 0) {
      throw new Failure("the sensor gave no reading\nSee: nitsd doctor");
    }
  }

  private long record(String what, Consumer<Recording> start) throws IOException {
    try (Loop loop = new Loop(Kernel.real(), log);
        Writer file = output == null ? null : Files.newBufferedWriter(output)) {
      Signals.deliver(loop, loop::stop, loop::stop);
      String until =
          duration == null
              ? "Ctrl-C ends it"
              : "It ends in " + Numbers.brief(durationMs / 1e3) + " s";
      terminal().err().println("Recording " + what + ". " + until + ".");
      Recording recording =
          new Recording(loop, file == null ? new OutputStreamWriter(out(), UTF_8) : file);
      start.accept(recording);
      if (duration != null) {
        loop.timer(loop::stop).after(durationMs);
      }
      loop.run();
      return recording.finish();
    }
  }
}
