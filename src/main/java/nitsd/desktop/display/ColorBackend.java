package nitsd.desktop.display;

import java.util.Optional;
import java.util.Set;
import nitsd.night.ColorTransition;
import nitsd.night.Effect;

/** One way to change the screen's colours. */
public interface ColorBackend {
  /** The name in {@code --backend} and in the status. */
  String name();

  /** The effects that it can show on the present outputs. */
  Set<Effect> able();

  /** Brings the screen up to date. It is called for every frame, and writes only what changed. */
  void show(ColorTransition scene, long nowMs);

  /** Why the screen does not look as asked, with the remedy. */
  Optional<String> problem();

  /** The effects that the {@link #problem} keeps off the screen. */
  default Set<Effect> failing() {
    return problem().isPresent() ? able() : Set.of();
  }

  /** Why it is not able to show the other effects, with the remedy if there is one. */
  default Optional<String> limitation() {
    return Optional.empty();
  }

  /** Whether the desktop has answered everything that {@link #show} asked of it. */
  default boolean isSettled() {
    return true;
  }

  /** The user has asked again, so the next {@link #show} tries what was given up. */
  void tryAgain();

  /** Leaves the screen as it was found. */
  void restore();
}
