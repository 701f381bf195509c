package nitsd.desktop.display;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import nitsd.night.ColorTransition;
import nitsd.night.Effect;

/** A desktop's own night light, which acts last, and its compositor for the other effects. */
public record CombinedBackend(ColorBackend night, ColorBackend compositor) implements ColorBackend {
  @Override
  public String name() {
    return night.name();
  }

  @Override
  public Set<Effect> able() {
    return union(night.able(), compositor.able());
  }

  @Override
  public void show(ColorTransition scene, long nowMs) {
    compositor.show(scene, nowMs);
    night.show(scene, nowMs);
  }

  @Override
  public Optional<String> problem() {
    return night.problem().isPresent() && compositor.problem().isPresent()
        ? Optional.of(night.problem().get() + "; " + compositor.problem().get())
        : night.problem().or(compositor::problem);
  }

  @Override
  public Set<Effect> failing() {
    return union(night.failing(), compositor.failing());
  }

  @Override
  public Optional<String> limitation() {
    return compositor.limitation();
  }

  @Override
  public boolean isSettled() {
    return night.isSettled() && compositor.isSettled();
  }

  @Override
  public void tryAgain() {
    night.tryAgain();
    compositor.tryAgain();
  }

  @Override
  public void restore() {
    compositor.restore();
    night.restore();
  }

  private static Set<Effect> union(Set<Effect> some, Set<Effect> others) {
    Set<Effect> all = new HashSet<>(some);
    all.addAll(others);
    return all;
  }
}
