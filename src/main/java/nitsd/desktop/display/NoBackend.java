package nitsd.desktop.display;

import java.util.Optional;
import java.util.Set;
import nitsd.night.Effect;
import nitsd.night.Scene;

/** Stands in where nothing can change the colours, and says why. */
public record NoBackend(String reason) implements Backend {
  @Override
  public String name() {
    return "none";
  }

  @Override
  public Set<Effect> able() {
    return Set.of();
  }

  @Override
  public void show(Scene scene, long nowMs) {}

  @Override
  public Optional<String> problem() {
    return Optional.of(reason);
  }

  @Override
  public void tryAgain() {}

  @Override
  public void restore() {}
}
