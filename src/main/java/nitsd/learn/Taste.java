package nitsd.learn;

import java.util.ArrayList;
import java.util.List;
import nitsd.curve.Curve;
import nitsd.curve.Slider;

/**
 * How much brighter or darker than the configured curve a user likes the screen, in each light.
 *
 * <p>A correction may be their usual taste, a one-off, or the first sign of a new taste, and often
 * only later lessons can tell. So the few likeliest stories of which was which are all kept, each
 * with its own {@link Belief}, and the answer is their weighted mean.
 */
final class Taste {
  // Standard deviations are in slider positions.
  private static final Belief ANYONE = Belief.spread(0.14, 0.04, 0.06, 1);
  private static final Belief NEW_TASTE = Belief.spread(0.12, 0.01, 0.04, 1);
  private static final Belief DELIBERATE = Belief.spread(0, 0, 0.1, 0.5);
  private static final double MOOD = 0.035;
  private static final double ONE_OFF = 0.22;
  private static final double TOLERANCE = 0.07;
  private static final double EXACT = 0.001;

  private static final double ONE_OFF_CHANCE = 0.2;
  private static final double NEW_TASTE_CHANCE = 0.08;

  /** A sitting keeps its kind: a film that needs a second correction confirms nothing. */
  private static final double SAME_KIND_CHANCE = 0.95;

  private static final int MAX_STORIES = 4;
  private static final double NEGLIGIBLE = 0.02;

  private enum Kind {
    USUAL,
    ONE_OFF,
    NEW_TASTE
  }

  /** One reading of all the lessons so far, and what it took the last one for. */
  private record Story(Belief belief, double weight, Kind last) {}

  private List<Story> stories = List.of(new Story(ANYONE, 1, Kind.USUAL));

  private Taste() {}

  static Taste from(Curve curve, List<Lesson> evidence) {
    Taste taste = new Taste();
    for (Lesson lesson : evidence) {
      double configured = Slider.position(curve.brightnessAt(lesson.lux()));
      taste.learn(lesson, LogLux.of(lesson.lux()), position(curve, lesson) - configured);
    }
    return taste;
  }

  /** The slider position that a lesson asks for, with its adjustment taken out. */
  static double position(Curve curve, Lesson lesson) {
    return Slider.position(Math.pow(lesson.after(), 1 / curve.gamma(lesson.adjustment())));
  }

  /** The offset, in slider positions. */
  double offsetAt(double decades) {
    double sum = 0;
    double weights = 0;
    for (Story story : stories) {
      sum += story.weight() * story.belief().meanAt(decades);
      weights += story.weight();
    }
    return sum / weights;
  }

  private void learn(Lesson lesson, double decades, double offset) {
    List<Story> branches = new ArrayList<>();
    for (Story story : stories) {
      Belief belief = story.belief();
      double surprise = offset - belief.meanAt(decades);
      double variance = belief.varianceAt(decades);
      for (Kind kind : Kind.values()) {
        double chance = chance(kind, lesson, story.last());
        if (chance > 0) {
          double spread = variance + noise(kind, lesson);
          spread += kind == Kind.NEW_TASTE ? NEW_TASTE.varianceAt(decades) : 0;
          double fit = Math.exp(-surprise * surprise / (2 * spread)) / Math.sqrt(spread);
          insert(branches, new Story(belief, story.weight() * chance * (fit + 1e-9), kind));
        }
      }
    }
    double best = branches.get(0).weight();
    stories = new ArrayList<>();
    for (Story branch : branches) {
      if (stories.size() < MAX_STORIES && branch.weight() >= NEGLIGIBLE * best) {
        Belief belief = branch.belief();
        if (lesson.cause() == Lesson.Cause.CURVE) {
          belief = belief.widened(DELIBERATE);
        } else if (branch.last() == Kind.NEW_TASTE) {
          belief = belief.widened(NEW_TASTE);
        }
        belief = belief.given(decades, offset, noise(branch.last(), lesson));
        stories.add(new Story(belief, branch.weight() / best, branch.last()));
      }
    }
  }

  private static double chance(Kind kind, Lesson lesson, Kind last) {
    if (lesson.cause() == Lesson.Cause.CURVE || !lesson.isCorrection()) {
      return kind == Kind.USUAL ? 1 : 0;
    }
    double oneOff = ONE_OFF_CHANCE;
    if (lesson.sameSitting()) {
      oneOff = last == Kind.ONE_OFF ? SAME_KIND_CHANCE : 1 - SAME_KIND_CHANCE;
    }
    return switch (kind) {
      case ONE_OFF -> oneOff;
      case NEW_TASTE -> (1 - oneOff) * NEW_TASTE_CHANCE;
      case USUAL -> (1 - oneOff) * (1 - NEW_TASTE_CHANCE);
    };
  }

  /** The variance of a lesson about the true taste. */
  private static double noise(Kind kind, Lesson lesson) {
    double deviation =
        switch (lesson.cause()) {
          case CURVE -> EXACT;
          case CONTENT -> TOLERANCE;
          default -> kind == Kind.ONE_OFF ? ONE_OFF : MOOD;
        };
    return deviation * deviation;
  }

  /** Keeps the heaviest first. */
  private static void insert(List<Story> stories, Story story) {
    int at = stories.size();
    while (at > 0 && stories.get(at - 1).weight() < story.weight()) {
      at--;
    }
    stories.add(at, story);
  }
}
