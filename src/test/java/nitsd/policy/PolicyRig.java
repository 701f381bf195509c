package nitsd.policy;

import java.util.List;
import nitsd.config.Config;
import nitsd.config.PolicyKeys;
import nitsd.learn.Lesson;

/** A policy on virtual time, with a sensor that reports four times a second. */
final class PolicyRig {
  /** Bright enough at 100 lux for every modifier to show. */
  static final String CURVE =
      "[curve]\nlux = [0, 100, 1000, 10000]\nbrightness = [0.05, 0.4, 0.8, 1.0]\n";

  final Policy policy;
  long nowMs;
  Transition transition = Transition.NONE;
  private double lux;

  /** Settled in 100 lux, where the curve gives 0.4. */
  PolicyRig(String toml) {
    policy = new Policy(0, PolicyKeys.settings(Config.parse(toml + "\n" + CURVE)));
    light(100);
  }

  PolicyRig() {
    this("");
  }

  Transition send(Event event) {
    transition = policy.handle(nowMs, event);
    return transition;
  }

  /** Changes the light, and waits until any filter has followed. */
  void light(double next) {
    lux = next;
    pass(20_000);
  }

  void pass(long durationMs) {
    for (long endMs = nowMs + durationMs; nowMs < endMs; ) {
      note(policy.handle(nowMs, new Event.Lux(lux)));
      long nextMs = Math.min(endMs, nowMs + 250);
      while (policy.dueMs() <= nextMs) {
        nowMs = Math.max(nowMs, policy.dueMs());
        note(policy.tick(nowMs));
      }
      nowMs = nextMs;
    }
  }

  double brightness() {
    return policy.decision().brightness();
  }

  Reason reason() {
    return policy.decision().reason();
  }

  List<Lesson> lessons() {
    return policy.status().profile().corrections();
  }

  private void note(Transition latest) {
    transition = latest == Transition.NONE ? transition : latest;
  }
}
