package nitsd.cli.tuning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import nitsd.cli.Run;
import nitsd.config.Config;
import nitsd.config.PolicyKeys;
import nitsd.control.Message;
import nitsd.plot.SvgChart;
import nitsd.policy.PolicySettings;
import nitsd.text.Mutations;
import nitsd.trace.TraceReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
  private static final String TRACE =
      "time_ms,event,value\n0,lux,100\n20000,lux,1000\n30000,query,\n40000,lux,100\n60000,screen,off\n90000,query,\n";
  private static final String CONFIG =
      "preset = 'android'\ncurve = {lux = [100, 1000], brightness = [0.25, 0.75]}\n";

  @TempDir Path root;
  private Path config;
  private Path trace;

  @BeforeEach
  void writeFiles() throws IOException {
    config = Files.writeString(root.resolve("a.toml"), CONFIG);
    trace = Files.writeString(root.resolve("t.csv"), TRACE);
  }

  @Test
  void itPrintsChangesAndAnswersFromAFileOrAPipe() {
    String rows =
        """
        time_ms,kind,ambient_lux,brightness
        0,change,100.0000,0.250000
        24000,change,1000.0000,0.750000
        30000,query,1000.0000,0.750000
        48000,change,100.0000,0.250000
        90000,query,,
        """;
    assertThat(Run.of("replay", "--config", config, trace)).isEqualTo(new Run(0, rows, ""));
    assertThat(Run.with(TRACE, Map.of(), "replay", "--config", config, "-").out()).isEqualTo(rows);
  }

  @Test
  void withoutAFileItUsesTheSystemsConfiguration() throws IOException {
    Files.writeString(
        Files.createDirectories(root.resolve("etc/nitsd/config.d")).resolve("x.toml"), CONFIG);
    assertThat(Run.of("replay", "--root", root, "--reasons", trace).out())
        .contains("\n30000,query,1000.0000,0.750000,94.71,automatic,\n");
  }

  @Test
  void comparingGivesMovesDelaysAndTheMeanWhileTheScreenIsOn() throws IOException {
    Path quick =
        Files.writeString(root.resolve("b.toml"), CONFIG + "filter.brighten_after_ms = 2000");
    Run run = Run.of("replay", "--config", config, "--compare", quick, "--json", trace);
    List<Message> replays = Message.parse(run.out()).parts("replays");
    assertThat(replays)
        .extracting(replay -> replay.number("brighten_delay_ms"))
        .containsExactly(4000.0, 2000.0);
    Message first = replays.get(0);
    assertThat(first.number("moves")).isEqualTo(2);
    assertThat(first.number("darken_delay_ms")).isEqualTo(8000);
    assertThat(first.number("mean_brightness"))
        .isCloseTo((36 * 0.25 + 24 * 0.75) / 60, within(1e-6));
    assertThat(Run.of("replay", "--config", config, "--compare", quick, trace).out())
        .containsPattern("a.toml +b.toml\nMoves +2 +\\d")
        .containsPattern("Delay to brighten +4.0 s +2.0 s");
  }

  @Test
  void aPictureIsWrittenButNeverOverAnInput() throws IOException {
    Path svg = root.resolve("t.svg");
    assertThat(Run.of("replay", "--config", config, "--svg", svg, trace).status()).isZero();
    assertThat(Files.readString(svg))
        .contains("Replay of t.csv", "a.toml: 2 moves", "the screen is off");
    assertThat(Run.of("replay", "--config", config, "--svg", trace, trace).status()).isEqualTo(2);
    assertThat(trace).hasContent(TRACE);
  }

  @Test
  void anyDamagedTraceGivesRowsAndAPictureOrAClearRefusal() {
    String events =
        """
        0,lux,100
        10,user,0.5
        20,hold,0.3 7
        30,write,0.2 0.4
        40,pause,5000
        50,power,battery 12
        60,clock,2026-12-21T22:30:00+01:00
        70,place,51.5 -0.13
        80,seat,ann
        90,adjust,-0.5
        9000,lux,2
        99000,query,
        """;
    PolicySettings settings = PolicyKeys.settings(Config.parse("twilight.enabled = true"));
    Mutations.fuzz(
        9,
        List.of(events),
        "t(:\\d+)?",
        bytes -> {
          ReplayRun trial =
              new ReplayRun(
                  "a",
                  settings,
                  (ms, query, lux, level, why) ->
                      assertThat(level.orElse(1) + 0.0).isBetween(0.0, 1.0),
                  true);
          ReplayPicture plot = new ReplayPicture();
          ReplayCommand.play(
              new TraceReader("t", new ByteArrayInputStream(bytes)), List.of(trial), plot::accept);
          assertThat(SvgChart.draw(plot.chart("t", List.of(trial))))
              .doesNotContain("NaN", "Infinity");
        });
  }

  @Test
  void aBadRowEndsItWithItsLine() {
    Run run = Run.with("0,lux,1\n5,luz,2\n", Map.of(), "replay", "--config", config, "-");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .startsWith("nitsd: standard input:2: unknown event \"luz\"; did you mean lux?");
  }

  @Test
  void resultsAreFlushedBeforeEachReadAndOnlyALongReplayShowsProgress() throws IOException {
    var results = new ByteArrayOutputStream();
    var out = new PrintStream(new BufferedOutputStream(results), false, UTF_8);
    var screen = new ByteArrayOutputStream();
    AtomicLong nowMs = new AtomicLong();
    byte[] quarter = new byte[25];
    try (TraceInput feed =
        new TraceInput(
            new ByteArrayInputStream(new byte[100]),
            100,
            out,
            new PrintStream(screen, true, UTF_8),
            nowMs::get)) {
      out.print("answer");
      assertThat(feed.read(quarter)).isEqualTo(25);
      assertThat(results.toString(UTF_8)).isEqualTo("answer");
      assertThat(screen.size()).isZero();
      nowMs.set(1000);
      assertThat(feed.read(quarter)).isEqualTo(25);
    }
    assertThat(screen.toString(UTF_8)).isEqualTo("\rReplaying: 25 %\r               \r");
  }
}
