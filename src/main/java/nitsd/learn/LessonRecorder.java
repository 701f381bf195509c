package nitsd.learn;

import java.util.OptionalDouble;
import nitsd.curve.Slider;
import org.jspecify.annotations.Nullable;

/** Writes lessons into the profile. A burst of corrections is one, at the lux where it began. */
final class LessonRecorder {
  private static final int BURST_GAP_MS = 10_000;

  /** A burst that ends this near to where it began was undone. A step of 1 % is not. */
  private static final double UNDONE = 0.009;

  private Profile profile = Profile.EMPTY;
  private Profile beforeBurst = Profile.EMPTY;
  private @Nullable Lesson burst;
  private long firstMs;
  private long lastMs;

  Profile profile() {
    return profile;
  }

  void use(Profile newProfile) {
    profile = newProfile;
    burst = null;
  }

  /** Notes the adjustment in force, if it is not the one that was asked for. A burst may go on. */
  void infer(double adjustment) {
    profile =
        profile.withInferredAdjustment(
            adjustment == profile.adjustment()
                ? OptionalDouble.empty()
                : OptionalDouble.of(adjustment));
  }

  /** Adds a lesson that stands alone. */
  void add(Lesson lesson) {
    use(profile.with(lesson));
  }

  /** Adds a correction, to the burst under way if there is one. */
  void correct(long nowMs, Lesson lesson) {
    Lesson begun = burst;
    if (begun == null || nowMs - lastMs > BURST_GAP_MS || isSlider(begun) != isSlider(lesson)) {
      beforeBurst = profile;
      firstMs = nowMs;
      begun = lesson;
    }
    lastMs = nowMs;
    write(begun.endingOn(lesson.after()));
  }

  /** Moves the last burst to another lux, if it began in light that had been there since then. */
  void relocate(double lux, long sinceMs) {
    if (burst != null && sinceMs <= firstMs) {
      write(burst.at(lux));
    }
  }

  /** The next correction is a new lesson, however soon it comes. */
  void endBurst() {
    burst = null;
  }

  /** Another program's write may be taken back, so it never shares a lesson with a key press. */
  private static boolean isSlider(Lesson lesson) {
    return lesson.cause() == Lesson.Cause.SLIDER;
  }

  private void write(Lesson lesson) {
    burst = lesson;
    double moved = Math.abs(Slider.position(lesson.after()) - Slider.position(lesson.before()));
    profile = moved < UNDONE ? beforeBurst : beforeBurst.with(lesson);
  }
}
