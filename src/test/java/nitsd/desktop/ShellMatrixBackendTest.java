package nitsd.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import nitsd.linux.Bus;
import nitsd.linux.BusInterface;
import nitsd.linux.BusRequest;
import nitsd.linux.PrivateBus;
import nitsd.night.ColorSettings;
import nitsd.night.ColorTarget;
import nitsd.night.ColorTransition;
import nitsd.night.Effect;
import nitsd.night.Matrix;
import nitsd.night.NightTint;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ShellMatrixBackendTest {
  private static final String NAME = ShellMatrixBackend.EXTENSION.service();

  @RegisterExtension final PrivateBus rig = new PrivateBus();
  private final ColorTransition scene = new ColorTransition();
  private final List<BusRequest> calls = new ArrayList<>();
  private ShellMatrixBackend backend;
  private int enablings;
  private long nowMs;

  @BeforeEach
  void start() {
    backend =
        new ShellMatrixBackend(
            rig.loop(), rig.connect(), () -> "reason " + ++enablings, this::show);
  }

  private void show() {
    backend.show(scene, nowMs);
  }

  private Bus startExtension() {
    Bus shell = rig.connect();
    shell.export(
        new BusInterface(ShellMatrixBackend.EXTENSION.path(), NAME)
            .method("SetMatrix", "ad", "", calls::add));
    shell.own(NAME, Assertions::fail);
    rig.until(() -> !backend.able().isEmpty());
    return shell;
  }

  private void aim(boolean night, int saturation, boolean grayscale) {
    ColorSettings color = new ColorSettings(OptionalInt.empty(), saturation, grayscale, 0, false);
    scene.aimAt(new ColorTarget(night, 2850, NightTint.STOCK, color), nowMs);
    show();
  }

  private List<?> matrixOfCall(int number) {
    rig.until(() -> calls.size() >= number);
    return calls.get(number - 1).arguments().list(0).values();
  }

  @Test
  void theExtensionIsEnabledOnlyOnceAnEffectNeedsIt() {
    aim(true, 100, false);
    assertThat(enablings).isZero();
    aim(true, 100, true);
    show();
    assertThat(backend.limitation()).contains("reason 1");
    assertThat(backend.isSettled()).isFalse();
    startExtension();
    assertThat(backend.limitation()).isEmpty();
    assertThat(backend.isSettled()).isTrue();
  }

  @Test
  void theMatrixLeavesNightLightToGnomeAndReturnsWithTheExtension() {
    aim(true, 100, true);
    nowMs = 3000;
    Bus shell = startExtension();
    List<Double> gray = scene.matrixAt(nowMs, EnumSet.of(Effect.GRAYSCALE)).cells();
    assertThat(matrixOfCall(1)).isEqualTo(gray);
    calls.get(0).reply();
    shell.close();
    rig.until(() -> backend.able().isEmpty());
    startExtension();
    assertThat(matrixOfCall(2)).isEqualTo(gray);
    calls.get(1).reply();
    aim(true, 100, false);
    assertThat(matrixOfCall(3)).isEqualTo(Matrix.IDENTITY.cells());
    calls.get(2).reply();
  }

  @Test
  void aSlowShellSkipsToTheEndOfAFade() {
    startExtension();
    aim(false, 30, false);
    for (; nowMs <= 3000; nowMs += 25) {
      show();
    }
    rig.until(() -> !calls.isEmpty());
    calls.get(0).reply();
    assertThat(matrixOfCall(2)).isEqualTo(scene.matrixAt(nowMs, backend.able()).cells());
    calls.get(1).reply();
  }

  @Test
  void aRefusalIsReportedAndTheNextCommandTriesAgain() {
    startExtension();
    aim(false, 100, true);
    rig.until(() -> !calls.isEmpty());
    calls.get(0).fail(BusRequest.ERROR + "Failed", "no shader");
    rig.until(() -> backend.problem().isPresent());
    assertThat(backend.failing()).contains(Effect.GRAYSCALE);
    backend.tryAgain();
    show();
    rig.until(() -> calls.size() == 2);
    calls.get(1).reply();
    rig.until(() -> backend.problem().isEmpty());
  }
}
