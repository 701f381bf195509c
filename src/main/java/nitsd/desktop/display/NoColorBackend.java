package nitsd.desktop.display;

import java.util.Optional;
import java.util.Set;
import nitsd.night.ColorTransition;
import nitsd.night.Effect;

/** Stands in where nothing can change the colours, and says why. */
public record NoColorBackend(String reason) implements ColorBackend {
  @Override
  public String name() {
    return "none";
  }

  @Override
  public Set<Effect> able() {
    return Set.of();
  }

  @Override
  public void show(ColorTransition scene, long nowMs) {}

  @Override
  public Optional<String> problem() {
    return Optional.of(reason);
  }

  @Override
  public void tryAgain() {}

  @Override
  public void restore() {}
}
