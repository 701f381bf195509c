package nitsd.desktop;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import nitsd.desktop.display.ColorBackend;
import nitsd.linux.Bus;
import nitsd.linux.BusObject;
import nitsd.linux.Loop;
import nitsd.night.ColorTransition;
import nitsd.night.Effect;
import nitsd.night.Matrix;

/**
 * Every effect but night light, as one matrix in our GNOME Shell extension. Night light stays with
 * GNOME's gamma tables, since a matrix makes the shell draw each frame twice.
 */
final class ShellMatrixBackend implements ColorBackend {
  private static final String SERVICE = "org.nitsd.ShellColor1";
  static final BusObject EXTENSION = new BusObject(SERVICE, "/org/nitsd/ShellColor1", SERVICE);

  private static final Set<Effect> EFFECTS = EnumSet.complementOf(EnumSet.of(Effect.NIGHT));
  private static final long LOADING_MS = 1_500;
  private static final String NOT_ENABLED =
      "they need nitsd's GNOME extension, which is enabled when you first switch one on";

  private final Bus bus;
  private final Supplier<String> enableExtension;
  private final Runnable changed;
  private final Loop.Timer loading;
  private boolean extensionRuns;
  private boolean calling;
  private Matrix sent = Matrix.IDENTITY;
  private Optional<String> whyNotRunning = Optional.empty();
  private Optional<String> problem = Optional.empty();

  /** The supplier enables the extension if it may, and says why it is not running yet. */
  ShellMatrixBackend(Loop loop, Bus bus, Supplier<String> enableExtension, Runnable changed) {
    this.bus = bus;
    this.enableExtension = enableExtension;
    this.changed = changed;
    loading = loop.timer(changed);
    bus.onOwner(SERVICE, this::ownerChanged);
  }

  private void ownerChanged(boolean owned) {
    if (owned != extensionRuns) {
      extensionRuns = owned;
      sent = Matrix.IDENTITY;
      whyNotRunning = Optional.empty();
      problem = Optional.empty();
      loading.cancel();
      changed.run();
    }
  }

  @Override
  public String name() {
    return "gnome";
  }

  @Override
  public Set<Effect> able() {
    return extensionRuns ? EFFECTS : Set.of();
  }

  @Override
  public void show(ColorTransition scene, long nowMs) {
    if (extensionRuns) {
      send(scene.matrixAt(nowMs, EFFECTS));
    } else if (whyNotRunning.isEmpty()
        && !Collections.disjoint(scene.target().effects(), EFFECTS)) {
      whyNotRunning = Optional.of(enableExtension.get());
      loading.after(LOADING_MS);
    }
  }

  /** One call at a time, so that a slow shell skips frames of a fade and does not queue them. */
  private void send(Matrix matrix) {
    if (!calling && !matrix.equals(sent)) {
      calling = true;
      sent = matrix;
      bus.call(
          EXTENSION.method("SetMatrix", "ad", matrix.cells()),
          reply -> answered(Optional.empty()),
          error ->
              answered(Optional.of("nitsd's GNOME extension did not take the colours: " + error)));
    }
  }

  private void answered(Optional<String> failure) {
    calling = false;
    problem = failure;
    changed.run();
  }

  @Override
  public Optional<String> problem() {
    return extensionRuns ? problem : Optional.empty();
  }

  @Override
  public Optional<String> limitation() {
    return extensionRuns ? Optional.empty() : Optional.of(whyNotRunning.orElse(NOT_ENABLED));
  }

  @Override
  public boolean isSettled() {
    return !loading.isSet();
  }

  @Override
  public void tryAgain() {
    whyNotRunning = Optional.empty();
    if (problem.isPresent()) {
      sent = Matrix.IDENTITY;
    }
  }

  /** The extension drops the matrix by itself once our connection to the bus ends. */
  @Override
  public void restore() {}
}
