package nitsd.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import nitsd.config.ConfigFiles;
import nitsd.config.PolicyKeys;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each case holds what Android 12L's own controller made of a trace. */
class AndroidCasesTest {
  private static final Path CASES = Path.of("src/test/resources/android-cases");

  /** An empty cell is -1. */
  private record Result(long timeMs, boolean query, double lux, double brightness) {}

  static List<String> cases() throws IOException {
    try (Stream<Path> files = Files.list(CASES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".toml"))
          .map(name -> name.replace(".toml", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void replayGivesAndroidsResults(String name) throws IOException {
    List<Result> want = expected(name);
    List<Result> got = replayed(name);

    List<Result> wantQueries = want.stream().filter(Result::query).toList();
    List<Result> gotQueries = got.stream().filter(Result::query).toList();
    assertThat(gotQueries).hasSameSizeAs(wantQueries);
    for (int i = 0; i < wantQueries.size(); i++) {
      assertAgree(wantQueries.get(i), gotQueries.get(i));
    }
    TreeMap<Long, Result> wantSteps = steps(want);
    TreeMap<Long, Result> gotSteps = steps(got);
    TreeSet<Long> times = new TreeSet<>(wantSteps.keySet());
    times.addAll(gotSteps.keySet());
    for (long timeMs : times) {
      assertAgree(wantSteps.floorEntry(timeMs).getValue(), gotSteps.floorEntry(timeMs).getValue());
    }
  }

  private static void assertAgree(Result want, Result got) {
    assertThat(got.lux()).as("%s", want).isCloseTo(want.lux(), within(1e-3 + 1e-4 * want.lux()));
    assertThat(got.brightness()).as("%s", want).isCloseTo(want.brightness(), within(1e-4));
  }

  private static TreeMap<Long, Result> steps(List<Result> results) {
    TreeMap<Long, Result> steps = new TreeMap<>();
    steps.put(-1L, new Result(-1, false, -1, -1));
    results.stream().filter(r -> !r.query()).forEach(r -> steps.put(r.timeMs(), r));
    return steps;
  }

  private static List<Result> expected(String name) throws IOException {
    return Files.readAllLines(CASES.resolve(name + ".expected.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(c -> new Result(Long.parseLong(c[0]), c[1].equals("query"), cell(c[2]), cell(c[3])))
        .toList();
  }

  private static double cell(String text) {
    return text.isEmpty() ? -1 : Double.parseDouble(text);
  }

  private static List<Result> replayed(String name) throws IOException {
    List<Result> results = new ArrayList<>();
    Replay replay =
        new Replay(
            PolicyKeys.settings(ConfigFiles.read(CASES.resolve(name + ".toml"))),
            (timeMs, query, lux, brightness, decision) ->
                results.add(new Result(timeMs, query, lux.orElse(-1), brightness.orElse(-1))));
    try (InputStream trace = Files.newInputStream(CASES.resolve(name + ".trace.csv"))) {
      TraceReader reader = new TraceReader(name, trace);
      for (Row row = reader.next(); row != null; row = reader.next()) {
        replay.accept(row);
      }
    }
    replay.finish();
    return results;
  }
}
