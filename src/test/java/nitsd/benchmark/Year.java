package nitsd.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import nitsd.control.ProfileJson;
import nitsd.learn.Profile;

/** A simulated year of 10,000 corrections at random, which is the worst case for the learner. */
final class Year {
  static final int CORRECTIONS = 10_000;

  /**
   * How things stood after so many corrections.
   *
   * @param pressMicros the mean time to take a key press
   * @param fitMicros the mean time to work out the curve afresh, at the next change of light
   */
  record Stage(
      int corrections,
      int lessons,
      int fileBytes,
      long heapBytes,
      long pressMicros,
      long fitMicros) {}

  private Year() {}

  static List<Stage> live(int corrections, int stages) {
    SplittableRandom random = new SplittableRandom(1);
    Rig rig = new Rig(Rig.LAPTOP, 60_000).setClock(0);
    List<Stage> results = new ArrayList<>();
    int each = corrections / stages;
    for (int stage = 1; stage <= stages; stage++) {
      long pressNanos = 0;
      long fitNanos = 0;
      for (int i = 0; i < each; i++) {
        double lux = Math.pow(10, random.nextDouble(-1, 5));
        rig.sleep(1_353_600).stay(lux, 900_000).sleep(900_000).stay(lux, 1000);
        long start = System.nanoTime();
        rig.press(random.nextDouble(0.05, 1));
        long pressed = System.nanoTime();
        rig.policy().curveAt(2 * lux);
        fitNanos += System.nanoTime() - pressed;
        pressNanos += pressed - start;
      }
      Profile profile = rig.profile();
      int fileBytes = ProfileJson.write(profile).toString().length();
      results.add(
          new Stage(
              stage * each,
              profile.lessons().size(),
              fileBytes,
              heapBytes(),
              pressNanos / each / 1000,
              fitNanos / each / 1000));
    }
    return results;
  }

  private static long heapBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
