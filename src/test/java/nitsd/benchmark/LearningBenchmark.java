package nitsd.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import nitsd.benchmark.Rig.Move;
import nitsd.benchmark.Scenes.Step;
import nitsd.control.ProfileJson;
import nitsd.policy.PolicySettings;

/**
 * Prints the tables of docs/contributing/learner.md. Its arguments are a part (corrections, scenes,
 * year or all), how many people or seeds, and the first seed. The part "profile" prints what the
 * first person has taught, for {@code nitsd profile import}.
 */
public final class LearningBenchmark {
  private LearningBenchmark() {}

  public static void main(String[] args) {
    String part = args.length > 0 ? args[0] : "all";
    int count = args.length > 1 ? Integer.parseInt(args[1]) : 30;
    long seed = args.length > 2 ? Long.parseLong(args[2]) : 50_000;
    Map<String, Runnable> parts =
        Map.of(
            "corrections",
            () -> corrections(seed, count),
            "scenes",
            () -> scenes(seed, count),
            "year",
            LearningBenchmark::year,
            "profile",
            () -> profile(seed));
    for (String name :
        part.equals("all") ? List.of("corrections", "scenes", "year") : List.of(part)) {
      if (!parts.containsKey(name)) {
        System.err.println("usage: [corrections | scenes | year | profile | all] [COUNT [SEED]]");
        System.exit(2);
      }
      parts.get(name).run();
    }
  }

  private static void corrections(long seed, int people) {
    head("Corrections a person: week 1, weeks 2 and 3", "By hand", "Android", "nitsd", "Ideal");
    for (Crowd crowd : Crowd.values()) {
      row(
          "%s | %s | %s | %s | %s",
          crowd.label,
          cell(Corrections.byHand(crowd, seed, people)),
          cell(Corrections.with(Rig.ANDROID, 5000, crowd, seed, people)),
          cell(Corrections.with(Rig.LAPTOP, Rig.PACED, crowd, seed, people)),
          cell(Corrections.ideal(crowd, seed, people)));
    }
    head("What the hour and the power source are worth", "Learned", "Turned off");
    PolicySettings off = Rig.settings("[learning]\nby_hour = false\nby_power = false");
    for (Crowd crowd : List.of(Crowd.ROUTINE, Crowd.ODD_HOURS, Crowd.NO_HABITS, Crowd.ROAMING)) {
      row(
          "%s | %s | %s",
          crowd.label,
          cell(Corrections.with(Rig.LAPTOP, Rig.PACED, crowd, seed, people)),
          cell(Corrections.with(off, Rig.PACED, crowd, seed, people)));
    }
  }

  private static String cell(Corrections each) {
    return String.format(Locale.ROOT, "%.1f, %.1f", each.firstWeek(), each.laterWeeks());
  }

  private static void scenes(long seed, int seeds) {
    head(
        "Ten minutes of",
        "Android's moves",
        "Laptop's moves",
        "Android's travel",
        "Laptop's travel");
    for (String name : Scenes.restless(seed).keySet()) {
      double[] moves = new double[2];
      double[] travel = new double[2];
      for (long each = seed; each < seed + seeds; each++) {
        DoubleUnaryOperator light = Scenes.restless(each).get(name);
        for (int i = 0; i < 2; i++) {
          List<Move> made =
              Scenes.moves(new Rig(i == 0 ? Rig.ANDROID : Rig.LAPTOP, Rig.PACED), light);
          moves[i] += Scenes.visible(made) / (double) seeds;
          travel[i] += 100 * made.stream().mapToDouble(Move::size).sum() / seeds;
        }
      }
      row("%s | %.1f | %.1f | %.0f %% | %.0f %%", name, moves[0], moves[1], travel[0], travel[1]);
    }
    head(
        "Seconds to follow", "Android", "Laptop, read every 250 ms", "Laptop, at worst when paced");
    for (Step step : Scenes.STEPS) {
      row(
          "%.0f to %.0f lux | %.1f | %.1f | %.2f",
          step.fromLux(),
          step.toLux(),
          Scenes.settlingMs(Rig.ANDROID, 250, step) / 1e3,
          Scenes.settlingMs(Rig.LAPTOP, 250, step) / 1e3,
          Scenes.settlingMs(Rig.LAPTOP, Rig.PACED, step) / 1e3);
    }
    head("A drift of seven minutes", "Largest step", "Error at the end");
    for (double[] ends : new double[][] {{600, 10}, {10, 600}}) {
      drift("Android", Rig.ANDROID, ends[0], ends[1]);
      drift("laptop", Rig.LAPTOP, ends[0], ends[1]);
    }
  }

  private static void drift(String name, PolicySettings settings, double fromLux, double toLux) {
    Rig rig = new Rig(settings, Rig.PACED);
    List<Move> moves = Scenes.moves(rig, Scenes.drift(fromLux, toLux));
    double largest = moves.stream().mapToDouble(Move::size).max().orElse(0);
    double error = Math.abs(rig.position() - Scenes.onWaking(settings, toLux));
    row(
        "%.0f to %.0f lux, %s | %.1f %% | %.1f %%",
        fromLux, toLux, name, 100 * largest, 100 * error);
  }

  private static void year() {
    head(
        "Corrections so far", "Lessons kept", "File, KiB", "Heap, KiB", "A press, ms", "A fit, ms");
    for (Year.Stage stage : Year.live(Year.CORRECTIONS, 4)) {
      row(
          "%d | %d | %d | %d | %.2f | %.2f",
          stage.corrections(),
          stage.lessons(),
          stage.fileBytes() / 1024,
          stage.heapBytes() / 1024,
          stage.pressMicros() / 1e3,
          stage.fitMicros() / 1e3);
    }
  }

  private static void profile(long seed) {
    Rig rig = new Rig(Rig.LAPTOP, Rig.PACED);
    Corrections.live(seed, Crowd.ROUTINE, rig);
    System.out.println(ProfileJson.write(rig.profile()).put("version", ProfileJson.VERSION));
  }

  private static void head(String... titles) {
    System.out.println(
        "\n| " + String.join(" | ", titles) + " |\n|---|" + "--:|".repeat(titles.length - 1));
  }

  private static void row(String format, Object... cells) {
    System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
  }
}
