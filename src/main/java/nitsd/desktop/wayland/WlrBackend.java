package nitsd.desktop.wayland;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nitsd.desktop.display.ColorBackend;
import nitsd.night.ColorTransition;
import nitsd.night.Effect;
import nitsd.night.Matrix;

/**
 * Gains through wlr-gamma-control, which cannot mix channels.
 *
 * @param outputs a live view of the compositor's outputs
 */
record WlrBackend(int gammaControls, Collection<Output> outputs) implements ColorBackend {
  @Override
  public String name() {
    return "wlr";
  }

  @Override
  public Set<Effect> able() {
    return EnumSet.of(Effect.NIGHT, Effect.WHITE, Effect.EXTRA_DIM);
  }

  @Override
  public void show(ColorTransition scene, long nowMs) {
    Matrix matrix = scene.matrixAt(nowMs, able());
    outputs.forEach(output -> output.show(gammaControls, matrix));
  }

  @Override
  public Optional<String> problem() {
    List<String> refused = outputs.stream().filter(Output::isRefused).map(Output::name).toList();
    return refused.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "another program, such as wlsunset or gammastep, owns the gamma of "
                + String.join(", ", refused)
                + ", or the output has no gamma table."
                + " Quit that program and repeat the nitsd command");
  }

  @Override
  public boolean isSettled() {
    return outputs.stream().noneMatch(Output::isAsking);
  }

  @Override
  public void tryAgain() {
    outputs.forEach(Output::tryAgain);
  }

  @Override
  public void restore() {
    outputs.forEach(Output::letGo);
  }
}
