package nitsd.learn;

import java.util.ArrayList;
import java.util.List;
import nitsd.learn.KalmanState.Sum;

/**
 * Estimates a user's {@link Preference} from their lessons. docs/contributing/learner.md has the
 * equations.
 *
 * <p>A correction may be their usual preference, a one-off, or the first sign of a new preference,
 * and often only later lessons can tell. So the few likeliest hypotheses of which was which are all
 * kept, each with its own {@link KalmanState}, and the answer is their weighted mean.
 */
final class PreferenceModel {
  private static final KalmanState ANYONE =
      new PreferencePrior(0.13, 0.04, 0.06, 1, 0.3, 1).state();
  private static final KalmanState CHANGE =
      new PreferencePrior(0.12, 0.01, 0.03, 1, 0, 0.3).state();
  private static final KalmanState LOCAL_CHANGE = new PreferencePrior(0, 0, 0.2, 0.6, 0, 0).state();
  private static final KalmanState NO_CHANGE = new PreferencePrior(0, 0, 0, 1, 0, 0).state();

  /**
   * The prior until there is a correction in more than dim light. Until then, each explains only
   * its own light, so that one at bedtime does not darken the next day.
   */
  private static final KalmanState TAUGHT_ONLY_IN_DIM_LIGHT =
      ANYONE.widened(new PreferencePrior(0, 0, 0.4, 0.6, 0, 0).stateInDimLight());

  /** How far a wish is from the preference: by mood, and by the size of a key's step. */
  private static final double MOOD = 0.04;

  /** A one-off is about this far from the preference, or further. */
  private static final double ONE_OFF_SIZE = 0.2;

  private static final double ONE_OFF_SPREAD = 0.06;

  private static final double ONE_OFF_CHANCE = 0.1;
  private static final double SAME_KIND_CHANCE = 0.9;

  // The odds that a correction shows a new preference rather than the old one.
  private static final double CHANGE_ODDS = 0.05;
  private static final double LOCAL_CHANGE_ODDS = 0.015;
  private static final double REPEATED_LOCAL_CHANGE_ODDS = 0.05;
  private static final double NEW_LIGHT_LOCAL_CHANGE_ODDS = 0.25;

  private static final int MAX_HYPOTHESES = 6;
  private static final double NEGLIGIBLE = 0.01;

  /** A habit applies once the lessons are this much likelier with it than without. */
  private static final double HABIT_ODDS = 1.05;

  /** The noise of a value that is simply assumed. */
  private static final double EXACT = 1e-8;

  /** Keeps each weight above 0, so that some hypothesis always survives. */
  private static final double LEAST_DENSITY = 1e-12;

  /** One reading of all the lessons so far, and whether it took the last one for a one-off. */
  private record Hypothesis(KalmanState state, double weight, boolean oneOff) {}

  /** A hypothesis and one reading of the next correction, worked out only if it is likely. */
  private record Branch(
      KalmanState state, Sum seen, KalmanState change, double weight, boolean oneOff) {}

  private PreferenceModel() {}

  static Preference fit(List<Observation> observations) {
    KalmanState prior = TAUGHT_ONLY_IN_DIM_LIGHT;
    for (Observation each : observations) {
      if (each.lesson().isCorrection() && each.decades() >= PreferencePrior.DIM_DECADES) {
        prior = ANYONE;
      }
    }
    List<Hypothesis> hypotheses = List.of(new Hypothesis(prior, 1, false));
    for (int i = 0; i < observations.size(); i++) {
      Observation next = observations.get(i);
      hypotheses =
          next.lesson().isCorrection()
              ? afterCorrection(hypotheses, observations, i)
              : afterStay(hypotheses, next);
    }
    return estimate(hypotheses, observations);
  }

  private static List<Hypothesis> afterStay(List<Hypothesis> hypotheses, Observation stay) {
    List<Hypothesis> next = new ArrayList<>();
    double best = 0;
    for (Hypothesis each : hypotheses) {
      Sum seen = stay.sumUnder(each.state());
      StayEvidence evidence = stay.asStay(each.state(), seen, MOOD * MOOD);
      double weight = each.weight() * evidence.chance();
      best = Math.max(best, weight);
      if (weight >= NEGLIGIBLE * best) {
        KalmanState state = each.state().updated(seen, evidence.slope(), evidence.curvature());
        next.add(new Hypothesis(state, weight, false));
      }
    }
    double scale = 1 / best;
    next.replaceAll(each -> new Hypothesis(each.state(), each.weight() * scale, false));
    return next;
  }

  @SuppressWarnings("ReferenceEquality") // Skips adding a matrix of zeros.
  private static List<Hypothesis> afterCorrection(
      List<Hypothesis> hypotheses, List<Observation> observations, int index) {
    Observation correction = observations.get(index);
    boolean openToDoubt = Observation.isOpenToDoubt(observations, index);
    // The first lesson in some light cannot show that anything has changed elsewhere.
    boolean newLight = !correction.isNearAny(observations.subList(0, index));
    double everywhere = newLight ? 0 : CHANGE_ODDS;
    double inKnownLight = openToDoubt ? LOCAL_CHANGE_ODDS : REPEATED_LOCAL_CHANGE_ODDS;
    double local = newLight ? NEW_LIGHT_LOCAL_CHANGE_ODDS : inKnownLight;
    List<Branch> branches = new ArrayList<>();
    for (Hypothesis each : hypotheses) {
      Sum seen = correction.sumUnder(each.state());
      if (correction.lesson().cause() == Lesson.Cause.CURVE) {
        rank(branches, meant(each, correction, seen, LOCAL_CHANGE, 1));
        continue;
      }
      double doubt = openToDoubt ? oneOffChance(each, correction.lesson()) : 0;

      rank(branches, oneOff(each, correction, seen, doubt));
      rank(branches, meant(each, correction, seen, NO_CHANGE, 1 - doubt));
      rank(branches, meant(each, correction, seen, CHANGE, (1 - doubt) * everywhere));
      rank(branches, meant(each, correction, seen, LOCAL_CHANGE, (1 - doubt) * local));
    }
    double best = branches.get(0).weight();
    List<Hypothesis> next = new ArrayList<>();
    for (Branch branch : branches) {
      if (branch.weight() >= NEGLIGIBLE * best) {
        KalmanState state = branch.state();
        if (!branch.oneOff()) {
          double value = correction.offsetGiven(state.meanOf(branch.seen()));
          state = branch.change() == NO_CHANGE ? state : state.widened(branch.change());
          state = state.given(branch.seen(), value, MOOD * MOOD);
        }
        next.add(new Hypothesis(state, branch.weight() / best, branch.oneOff()));
      }
    }
    return next;
  }

  /** A sitting keeps its kind: a film that needs a second correction confirms nothing. */
  private static double oneOffChance(Hypothesis hypothesis, Lesson lesson) {
    if (!lesson.sameSitting()) {
      return ONE_OFF_CHANCE;
    }
    return hypothesis.oneOff() ? SAME_KIND_CHANCE : 1 - SAME_KIND_CHANCE;
  }

  /** Reads the correction as the user's preference, after this change of it. */
  private static Branch meant(
      Hypothesis from, Observation correction, Sum seen, KalmanState change, double chance) {
    KalmanState state = from.state();
    double expected = state.meanOf(seen);
    double variance = state.varianceOf(seen) + change.varianceOf(seen) + MOOD * MOOD;
    double fit = Normal.density(correction.offsetGiven(expected) - expected, variance);
    return new Branch(state, seen, change, from.weight() * chance * (fit + LEAST_DENSITY), false);
  }

  /** Reads it as a one-off, which is far from the preference on one side or the other. */
  private static Branch oneOff(Hypothesis from, Observation correction, Sum seen, double chance) {
    KalmanState state = from.state();
    double surprise = Math.abs(correction.offset() - state.meanOf(seen));
    double variance = state.varianceOf(seen) + ONE_OFF_SPREAD * ONE_OFF_SPREAD;
    double fit = Normal.density(Math.max(0, ONE_OFF_SIZE - surprise), variance) / 2;
    return new Branch(state, seen, NO_CHANGE, from.weight() * chance * fit, true);
  }

  /** Keeps the heaviest branches, in order. */
  private static void rank(List<Branch> branches, Branch branch) {
    int at = branches.size();
    while (at > 0 && branches.get(at - 1).weight() < branch.weight()) {
      at--;
    }
    branches.add(at, branch);
    if (branches.size() > MAX_HYPOTHESES) {
      branches.remove(MAX_HYPOTHESES);
    }
  }

  /** The weighted mean, without each habit that the likeliest hypothesis does better without. */
  private static Preference estimate(List<Hypothesis> hypotheses, List<Observation> observations) {
    Hypothesis likeliest = hypotheses.get(0);
    for (Hypothesis each : hypotheses) {
      likeliest = each.weight() > likeliest.weight() ? each : likeliest;
    }
    boolean hour =
        Observation.spanHours(observations)
            && isShown(likeliest.state(), Preference.FIRST_HOUR, Preference.BATTERY);
    boolean battery =
        Observation.spanSupplies(observations)
            && isShown(likeliest.state(), Preference.BATTERY, Preference.SIZE);
    double[] values = new double[Preference.SIZE];
    double shares = 0;
    for (Hypothesis each : hypotheses) {
      KalmanState state = each.state();
      state = hour ? state : withZeros(state, Preference.FIRST_HOUR, Preference.BATTERY).state();
      state = battery ? state : withZeros(state, Preference.BATTERY, Preference.SIZE).state();
      // Cubing lets the likeliest lead: halfway between two preferences suits neither.
      double share = Math.pow(each.weight(), 3);
      double[] means = state.means();
      for (int i = 0; i < values.length; i++) {
        values[i] += share * means[i];
      }
      shares += share;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] /= shares;
    }
    return new Preference(values, hour, battery);
  }

  /** The Savage-Dickey ratio: how much less likely the lessons make it that these are all 0. */
  private static boolean isShown(KalmanState state, int from, int to) {
    return withZeros(ANYONE, from, to).density()
        > HABIT_ODDS * withZeros(state, from, to).density();
  }

  private record Zeroed(KalmanState state, double density) {}

  private static Zeroed withZeros(KalmanState from, int first, int end) {
    KalmanState state = from;
    double density = 1;
    for (int i = first; i < end; i++) {
      Sum unknown = Sum.of(i);
      density *= Normal.density(state.meanOf(unknown), state.varianceOf(unknown) + EXACT);
      state = state.given(unknown, 0, EXACT);
    }
    return new Zeroed(state, density);
  }
}
