package nitsd.daemon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nitsd.cli.Run;
import nitsd.config.Config;
import nitsd.config.PolicyKeys;
import nitsd.control.Message;
import nitsd.device.FakeLaptop;
import nitsd.trace.Replay;
import nitsd.trace.Row;
import nitsd.trace.TraceReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A recording of the daemon replays to the daemon's own brightness, second by second. */
class RecordingTest {
  private static final String CONFIG = "/etc/nitsd/config.toml";

  private final StringBuilder trace = new StringBuilder("time_ms,event,value\n");
  private final List<Double> shown = new ArrayList<>();
  @TempDir Path folder;
  private DaemonRig rig;
  private DaemonRig.Peer holder;
  private DaemonRig.Peer recorder;
  private long startMs;

  @BeforeEach
  void start() {
    rig = new DaemonRig(DaemonRig.laptop(folder));
    holder = rig.connect(0);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private void beginRecording() {
    recorder = rig.connect(0);
    Message opening = recorder.ask("{'command':'record'}");
    startMs = (long) opening.number("time_ms");
    opening.texts("rows").forEach(row -> trace.append("0,").append(row).append('\n'));
  }

  /**
   * Each second, copies the new rows, notes the daemon's brightness and asks replay for its own.
   */
  private void watch(int seconds) {
    for (int i = 0; i < seconds; i++) {
      rig.kernel.advance(1000);
      shown.add(rig.status().number("brightness"));
      for (String line : recorder.lines()) {
        Message event = Message.parse(line);
        trace
            .append((long) event.number("time_ms") - startMs)
            .append(',')
            .append(event.text("row"))
            .append('\n');
      }
      rig.kernel.advance(1);
      trace.append(rig.kernel.bootMs() - startMs).append(",query,\n");
    }
  }

  private void ask(String request, int thenWatchSeconds) {
    holder.ask("{'command':" + request + "}");
    watch(thenWatchSeconds);
  }

  private void light(double lux) {
    rig.laptop.lux(lux);
    watch(25);
  }

  private List<Double> replayed() throws IOException {
    List<Double> answers = new ArrayList<>();
    Replay replay =
        new Replay(
            PolicyKeys.settings(Config.defaults()),
            (timeMs, query, lux, brightness, decision) -> {
              if (query) {
                answers.add(decision.brightness());
              }
            });
    TraceReader reader =
        new TraceReader("t", new ByteArrayInputStream(trace.toString().getBytes(UTF_8)));
    for (Row row = reader.next(); row != null; row = reader.next()) {
      replay.accept(row);
    }
    return answers;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'pause','seconds':70",
        "'hold','percent':20",
        "'dim','on':true",
        "'saver','mode':'on'",
        "'mode','mode':'manual'"
      })
  void lessonsACurvePointForgettingAndAReloadReplayFromAnyState(String state) throws IOException {
    rig.ask("{'command':'teach','lux':3000,'percent':80}");
    rig.ask("{'command':'set','percent':70}");
    holder.ask("{'command':" + state + "}");
    rig.light(130);
    beginRecording();
    light(700);
    ask("'release'", 1);
    rig.laptop.press(FakeLaptop.KEY_DOWN);
    watch(30);
    ask("'mode','mode':'auto'", 2);
    ask("'teach','lux':30,'percent':40", 2);
    light(30);
    Message exported = rig.ask("{'command':'profile'}").part("profile");
    ask("'forget'", 3);
    rig.laptop.write(CONFIG, DaemonRig.CURVE.replace("0.4", "0.2"));
    ask("'reload'", 3);
    light(300);
    ask("'forget','all':true", 3);
    ask("'import','profile':" + exported, 3);
    rig.laptop.replace("/run/systemd/seats/seat0", "ACTIVE_UID=" + DaemonRig.ALICE);
    light(2000);

    List<Double> replayed = replayed();
    assertThat(replayed).hasSameSizeAs(shown);
    assertThat(shown.stream().distinct()).hasSizeGreaterThan(8);
    for (int i = 0; i < shown.size(); i++) {
      assertThat(replayed.get(i))
          .as("second %d of %s", i, trace)
          .isCloseTo(shown.get(i), within(1e-5));
    }
  }

  @Test
  void aFileGivenToReplayTakesThePlaceOfTheRecordedConfiguration() throws IOException {
    beginRecording();
    watch(1);
    Path other =
        Files.writeString(folder.resolve("other.toml"), DaemonRig.CURVE.replace("0.4", "0.2"));
    assertThat(Run.with(trace.toString(), Map.of(), "replay", "-").out()).endsWith(",0.400000\n");
    assertThat(
            Run.with(trace.toString(), Map.of(), "replay", "--config", other.toString(), "-").out())
        .endsWith(",0.200000\n");
  }
}
