package nitsd.cli.tuning;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import nitsd.text.Numbers;

/** The three steps of calibration. Each gives nothing if the user skips it. */
final class Calibration {
  /** The percents that are tried for the floor. Each is about twice the light of the one before. */
  static final List<Double> LADDER = List.of(2.0, 3.0, 5.0, 7.0, 10.0, 14.0, 20.0, 28.0, 40.0);

  /** A level that may be black never stays for longer. */
  static final long GLIMPSE_MS = 4000;

  private static final double STEP_PERCENT = 5;
  private static final int MIN_NITS = 20;
  private static final int MAX_NITS = 5000;

  private final Dialogue user;
  private final DoubleConsumer glimpse;
  private final DoubleConsumer show;
  private final double startPercent;

  /**
   * @param glimpse shows a percent even if it is below the floor
   * @param show shows a percent, or the floor if that is higher
   */
  Calibration(Dialogue user, DoubleConsumer glimpse, DoubleConsumer show, double startPercent) {
    this.user = user;
    this.glimpse = glimpse;
    this.show = show;
    this.startPercent = startPercent;
  }

  /**
   * The lowest percent that can be read: the darkest is tried first, and then the search halves.
   */
  OptionalDouble floorPercent() throws InterruptedException {
    user.say("");
    user.say("1 of 3: the lowest visible level");
    user.say(
        "The screen will try a few dark levels. Some may be black, so each ends after "
            + GLIMPSE_MS / 1000
            + " seconds. This is best done in a dark room.");
    if (user.ask("Press Enter to start, or s to skip:").matches("s|skip|n|no")) {
      return OptionalDouble.empty();
    }
    int unreadable = -1;
    int readable = LADDER.size();
    for (int rung = 0; unreadable + 1 < readable; rung = (unreadable + readable + 1) / 2) {
      if (canRead(LADDER.get(rung))) {
        readable = rung;
      } else {
        unreadable = rung;
      }
    }
    if (readable == LADDER.size()) {
      user.say("None could be read, so the floor stays. `nitsd doctor` checks the backlight.");
      return OptionalDouble.empty();
    }
    user.say("The floor will be " + percent(LADDER.get(readable)) + ".");
    return OptionalDouble.of(LADDER.get(readable));
  }

  private boolean canRead(double level) throws InterruptedException {
    while (true) {
      glimpse.accept(level);
      String question =
          "Can you read this at " + percent(level) + "? y or n, or Enter to see it again:";
      String answer = user.ask(question, GLIMPSE_MS, () -> show.accept(startPercent));
      show.accept(startPercent);
      if (answer.matches("y|yes|n|no")) {
        return answer.startsWith("y");
      }
    }
  }

  OptionalDouble peakNits(double presentNits) throws InterruptedException {
    user.say("");
    user.say("2 of 3: the panel's peak brightness");
    user.say(
        "The laptop's data sheet gives it in nits (cd/m2); most have 250 to 500. If you have a"
            + " meter, type m for full brightness and measure a white window.");
    while (true) {
      String answer = user.ask("Peak nits, or Enter to keep " + Numbers.brief(presentNits) + ":");
      OptionalDouble nits = TypedNumber.number(answer, "nits?|cd/m.", MIN_NITS, MAX_NITS);
      show.accept(answer.equals("m") ? 100 : startPercent);
      if (nits.isPresent() || answer.isEmpty() || isSkip(answer)) {
        return nits;
      }
      if (!answer.equals("m")) {
        user.say("Type a number from " + MIN_NITS + " to " + MAX_NITS + ".");
      }
    }
  }

  OptionalDouble preferredPercent(OptionalDouble ambientLux, double floorPercent)
      throws InterruptedException {
    user.say("");
    user.say("3 of 3: the level that you like in this light");
    if (ambientLux.isEmpty()) {
      user.say("Skipped, as there is no light reading. `nitsd status` says why.");
      return OptionalDouble.empty();
    }
    user.say(
        "The light is "
            + Numbers.brief(ambientLux.getAsDouble())
            + " lux. Type + or - for a step, or a percent.");
    double level = Math.max(floorPercent, startPercent);
    while (true) {
      show.accept(level);
      String answer = user.ask("Now " + percent(level) + ". Enter keeps it, s skips:");
      if (answer.isEmpty() || isSkip(answer)) {
        return answer.isEmpty() ? OptionalDouble.of(level) : OptionalDouble.empty();
      }
      OptionalDouble next =
          answer.matches("\\++|-+")
              ? OptionalDouble.of(
                  level + (answer.startsWith("+") ? 1 : -1) * STEP_PERCENT * answer.length())
              : TypedNumber.number(answer, "%", 0, 100);
      if (next.isEmpty()) {
        user.say("Type +, -, or a number from 0 to 100.");
      }
      level = Math.max(floorPercent, Math.min(100, next.orElse(level)));
    }
  }

  private static boolean isSkip(String answer) {
    return answer.equals("s") || answer.equals("skip");
  }

  private static String percent(double level) {
    return Numbers.fixed(level, 0) + " %";
  }
}
