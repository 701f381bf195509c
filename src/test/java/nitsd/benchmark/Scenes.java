package nitsd.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import nitsd.benchmark.Rig.Move;
import nitsd.policy.PolicySettings;

/** Light that a person would call unchanged, light that steps, and light that drifts. */
final class Scenes {
  /** The least move of the slider that is seen. */
  static final double VISIBLE = 0.015;

  /** How near to its place the slider must be, to have arrived. */
  private static final double ARRIVED = 0.03;

  private static final int SCENE_MS = 600_000;
  private static final int OPENING_MS = 30_000;
  private static final int TICKS_PER_SECOND = 4;

  /** A real change of light, and the time in which the screen should have followed it. */
  record Step(double fromLux, double toLux, int allowedMs) {}

  static final List<Step> STEPS =
      List.of(
          new Step(5, 300, 1500),
          new Step(300, 8000, 1500),
          new Step(40, 200, 1500),
          new Step(300, 5, 4500),
          new Step(8000, 300, 4500),
          new Step(1, 25, 12_000),
          new Step(25, 1, 12_000),
          new Step(100, 280, 5000),
          new Step(280, 70, 12_000));

  private record Spell(double lux, double seconds) {}

  private Scenes() {}

  /** Ten minutes each, in which every visible move is needless. */
  static Map<String, DoubleUnaryOperator> restless(long seed) {
    SplittableRandom r = new SplittableRandom(seed);
    double phase = r.nextDouble(6);
    DoubleUnaryOperator dark =
        spells(r, n -> new Spell(List.of(0, 1, 1, 2, 3).get(r.nextInt(5)), r.nextDouble(1, 15)));
    Map<String, DoubleUnaryOperator> scenes = new LinkedHashMap<>();
    scenes.put("dark room, whole-lux sensor", t -> Math.rint(dark.applyAsDouble(t)));
    scenes.put("television", spells(r, n -> spell(r, 3, 14, 2, 14)));
    scenes.put(
        "hand over the sensor",
        spells(r, n -> n % 2 == 1 ? spell(r, 5, 40, 0.5, 3) : spell(r, 299, 301, 8, 30)));
    scenes.put("leaning in and back", spells(r, n -> spell(r, 162, 325, 8, 40)));
    scenes.put(
        "headlights",
        spells(r, n -> n % 2 == 1 ? spell(r, 100, 900, 0.25, 1) : spell(r, 7.9, 8.1, 4, 20)));
    scenes.put(
        "sensor glitches",
        spells(
            r,
            n -> n % 2 == 1 ? new Spell(65_535 * r.nextInt(2), 0.25) : spell(r, 149, 151, 2, 15)));
    scenes.put(
        "thin clouds",
        t -> 900 * Math.exp(0.22 * Math.sin(t / 9 + phase) + 0.14 * Math.sin(t / 23)));
    scenes.put(
        "train past trees",
        spells(r, n -> n % 2 == 1 ? spell(r, 1500, 3000, 0.25, 1) : spell(r, 350, 600, 0.25, 3)));
    scenes.put(
        "flickering lamp",
        spells(r, n -> new Spell(200 * (1 + 0.9 * Math.sin(r.nextDouble(2 * Math.PI))), 0.25)));
    scenes.put(
        "sensor between two coarse steps",
        spells(r, n -> new Spell(10 + 10 * (n % 2), r.nextDouble(1, 20))));
    scenes.put("bright film in a dark room", spells(r, n -> spell(r, 1, 30, 1, 8)));
    return scenes;
  }

  private static Spell spell(
      SplittableRandom r, double lowLux, double highLux, double leastSeconds, double mostSeconds) {
    return new Spell(r.nextDouble(lowLux, highLux), r.nextDouble(leastSeconds, mostSeconds));
  }

  /** One spell after another, with 2 % of noise. */
  private static DoubleUnaryOperator spells(SplittableRandom random, IntFunction<Spell> pick) {
    List<Double> byTick = new ArrayList<>();
    for (int n = 0; byTick.size() <= SCENE_MS / 1000 * TICKS_PER_SECOND; n++) {
      Spell spell = pick.apply(n);
      for (long i = Math.max(1, Math.round(spell.seconds() * TICKS_PER_SECOND)); i > 0; i--) {
        byTick.add(spell.lux() * Math.exp(random.nextGaussian(0, 0.02)));
      }
    }
    return seconds -> byTick.get((int) (seconds * TICKS_PER_SECOND));
  }

  /** Every move after the scene's opening, visible or not. */
  static List<Move> moves(Rig rig, DoubleUnaryOperator light) {
    List<Move> moves = new ArrayList<>(rig.live(light, SCENE_MS).takeMoves());
    moves.removeIf(move -> move.timeMs() <= OPENING_MS);
    return moves;
  }

  static long visible(List<Move> moves) {
    return moves.stream().filter(move -> move.size() >= VISIBLE).count();
  }

  /** The time until the target has arrived for good, wherever in a period the step falls. */
  static long settlingMs(PolicySettings settings, int periodMs, Step step) {
    double right = onWaking(settings, step.toLux());
    long worstMs = 0;
    for (int lateMs = 0; lateMs < (periodMs == Rig.PACED ? 1100 : 1); lateMs += 50) {
      Rig rig = new Rig(settings, periodMs).stay(step.fromLux(), 60_000 + lateMs);
      long startMs = rig.nowMs();
      long arrivedMs = Long.MAX_VALUE;
      for (Move move : rig.stay(step.toLux(), 60_000).takeMoves()) {
        boolean there = Math.abs(move.position() - right) <= ARRIVED;
        arrivedMs = there ? Math.min(arrivedMs, move.timeMs() - startMs) : Long.MAX_VALUE;
      }
      worstMs = Math.max(worstMs, arrivedMs);
    }
    return worstMs;
  }

  /** A dusk or a dawn of seven minutes, and three more of steady light. */
  static DoubleUnaryOperator drift(double fromLux, double toLux) {
    return seconds -> fromLux * Math.pow(toLux / fromLux, Math.min(1, seconds / 420));
  }

  /** The slider position that the screen takes on waking in this light. */
  static double onWaking(PolicySettings settings, double lux) {
    return new Rig(settings, Rig.PACED).stay(lux, 1000).position();
  }
}
