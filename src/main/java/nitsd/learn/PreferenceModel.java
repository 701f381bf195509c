package nitsd.learn;

import java.util.ArrayList;
import java.util.List;

/**
 * How much brighter or darker than the configured curve a user likes the screen, in each light.
 *
 * <p>A correction may be their usual taste, a one-off, or the first sign of a new taste, and often
 * only later lessons can tell. So the few likeliest stories of which was which are all kept, each
 * with its own {@link KalmanState}, and the answer is their weighted mean.
 */
final class PreferenceModel {
  // Sizes are standard deviations, in slider positions.
  private static final KalmanState ANYONE = KalmanState.spread(0.14, 0.04, 0.05, 1);
  private static final KalmanState NEW_TASTE = KalmanState.spread(0.12, 0.01, 0.03, 1);
  private static final KalmanState NEW_TASTE_HERE = KalmanState.spread(0, 0, 0.2, 0.6);

  /** How far a correction is from the taste: by mood, and by the size of a key's step. */
  private static final double MOOD = 0.04;

  /** How far from the taste a brightness may be, and yet be left alone. */
  private static final double TOLERANCE = 0.07;

  /** A one-off is about this far from the taste, or further. */
  private static final double ONE_OFF_SIZE = 0.2;

  private static final double ONE_OFF_SPREAD = 0.06;

  private static final double ONE_OFF_CHANCE = 0.1;
  private static final double SAME_KIND_CHANCE = 0.9;

  // The odds that a correction shows a new taste rather than the old one.
  private static final double NEW_TASTE_ODDS = 0.06;
  private static final double NEW_HERE_ODDS = 0.02;
  private static final double UNDOUBTED_NEW_HERE_ODDS = 0.08;

  private static final int MAX_STORIES = 6;
  private static final double NEGLIGIBLE = 0.004;

  /** From this position the user may have wanted more than the panel has. */
  private static final double TOP = 0.995;

  /** One reading of all the clues so far, and whether it took the last one for a one-off. */
  private record Story(KalmanState belief, double weight, boolean oneOff) {}

  private List<Story> stories = List.of(new Story(ANYONE, 1, false));

  private PreferenceModel() {}

  static PreferenceModel from(List<Observation> clues) {
    PreferenceModel taste = new PreferenceModel();
    for (int i = 0; i < clues.size(); i++) {
      taste.learn(clues.get(i), Observation.isOpenToDoubt(clues, i));
    }
    return taste;
  }

  /** The offset, in slider positions. */
  double offsetAt(double decades) {
    double sum = 0;
    double weights = 0;
    for (Story story : stories) {
      // Cubing lets the likeliest story lead: halfway between two tastes suits neither.
      double say = story.weight() * story.weight() * story.weight();
      sum += say * story.belief().meanAt(decades);
      weights += say;
    }
    return sum / weights;
  }

  /** A story's next chapter, whose belief is worked out only if it is among the likeliest. */
  private record Branch(KalmanState belief, KalmanState change, double weight, boolean oneOff) {}

  private void learn(Observation clue, boolean openToDoubt) {
    List<Branch> branches = new ArrayList<>();
    Lesson lesson = clue.lesson();
    for (Story story : stories) {
      if (lesson.cause() == Lesson.Cause.CURVE) {
        meant(branches, story, clue, NEW_TASTE_HERE, 1);
      } else if (!lesson.isCorrection()) {
        meant(branches, story, clue, KalmanState.NONE, 1);
      } else {
        double doubt = openToDoubt ? oneOffChance(story, lesson) : 0;
        double here = openToDoubt ? NEW_HERE_ODDS : UNDOUBTED_NEW_HERE_ODDS;
        oneOff(branches, story, clue, doubt);
        meant(branches, story, clue, KalmanState.NONE, 1 - doubt);
        meant(branches, story, clue, NEW_TASTE, (1 - doubt) * NEW_TASTE_ODDS);
        meant(branches, story, clue, NEW_TASTE_HERE, (1 - doubt) * here);
      }
    }
    double best = branches.get(0).weight();
    stories = new ArrayList<>();
    for (Branch branch : branches) {
      if (branch.weight() >= NEGLIGIBLE * best) {
        KalmanState belief = branch.belief();
        if (!branch.oneOff()) {
          belief =
              belief
                  .widened(branch.change())
                  .given(clue.decades(), seen(clue, belief), noise(lesson));
        }
        stories.add(new Story(belief, branch.weight() / best, branch.oneOff()));
      }
    }
  }

  /** At full brightness a clue says only that the taste is no darker. */
  private static double seen(Observation clue, KalmanState belief) {
    return clue.position() >= TOP
        ? Math.max(clue.offset(), belief.meanAt(clue.decades()))
        : clue.offset();
  }

  /** A sitting keeps its kind: a film that needs a second correction confirms nothing. */
  private static double oneOffChance(Story story, Lesson lesson) {
    if (!lesson.sameSitting()) {
      return ONE_OFF_CHANCE;
    }
    return story.oneOff() ? SAME_KIND_CHANCE : 1 - SAME_KIND_CHANCE;
  }

  /** Reads the clue as the user's taste, after this change of it. */
  private static void meant(
      List<Branch> branches, Story story, Observation clue, KalmanState change, double chance) {
    double at = clue.decades();
    KalmanState belief = story.belief();
    double variance = belief.varianceAt(at) + change.varianceAt(at) + noise(clue.lesson());
    double fit = density(seen(clue, belief) - belief.meanAt(at), variance);
    rank(branches, new Branch(belief, change, story.weight() * chance * fit, false));
  }

  /** Reads the clue as a one-off, which is far from the taste on one side or the other. */
  private static void oneOff(List<Branch> branches, Story story, Observation clue, double chance) {
    KalmanState belief = story.belief();
    double surprise = clue.offset() - belief.meanAt(clue.decades());
    double variance = belief.varianceAt(clue.decades()) + ONE_OFF_SPREAD * ONE_OFF_SPREAD;
    double fit = density(Math.min(ONE_OFF_SIZE, Math.abs(surprise)) - ONE_OFF_SIZE, variance) / 2;
    rank(branches, new Branch(belief, KalmanState.NONE, story.weight() * chance * fit, true));
  }

  /** The variance of a lesson about the true taste. */
  private static double noise(Lesson lesson) {
    return switch (lesson.cause()) {
      case STAY -> TOLERANCE * TOLERANCE / lesson.times();
      case KEY, COMMAND, SLIDER, CURVE -> MOOD * MOOD;
    };
  }

  /** A normal density, but for a constant factor. Never 0, so that some story always survives. */
  private static double density(double x, double variance) {
    return Math.exp(-x * x / (2 * variance)) / Math.sqrt(variance) + 1e-12;
  }

  /** Keeps the heaviest branches, in order. */
  private static void rank(List<Branch> branches, Branch branch) {
    int at = branches.size();
    while (at > 0 && branches.get(at - 1).weight() < branch.weight()) {
      at--;
    }
    branches.add(at, branch);
    if (branches.size() > MAX_STORIES) {
      branches.remove(MAX_STORIES);
    }
  }
}
