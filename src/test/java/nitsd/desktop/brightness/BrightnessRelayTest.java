package nitsd.desktop.brightness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import nitsd.control.DesktopDisplay;
import nitsd.control.DesktopDisplay.Source;
import nitsd.control.Message;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BrightnessRelayTest {
  private static final String PANEL = "eDP-1";
  private static final String MONITOR = "HDMI-1";
  private static final long INTERVAL_MS = 100;

  private final VirtualKernel kernel = new VirtualKernel();
  private final SlowDesktop desktop = new SlowDesktop();
  private final List<Message> reports = new ArrayList<>();
  private final BrightnessRelay relay =
      BrightnessRelay.start(kernel.loop(), desktop, () -> {}, reports::add);

  /** It carries a call out only when the test lets it. */
  private static final class SlowDesktop implements DesktopBrightness {
    final Deque<Runnable> calls = new ArrayDeque<>();
    final List<Double> taken = new ArrayList<>();
    double fraction;
    boolean refuses;
    boolean hasMonitor;

    @Override
    public void watch(Listener listener) {}

    @Override
    public void list(Consumer<List<DesktopDisplay>> listed, Consumer<String> failed) {
      DesktopDisplay panel = new DesktopDisplay(PANEL, "", true, fraction, Optional.empty());
      DesktopDisplay monitor = new DesktopDisplay(MONITOR, "", false, 0.8, Optional.empty());
      listed.accept(hasMonitor ? List.of(panel, monitor) : List.of(panel));
    }

    @Override
    public void set(String display, double to, Runnable done, Consumer<String> failed) {
      calls.add(
          () -> {
            if (refuses) {
              failed.accept("Timeout");
              return;
            }
            fraction = to;
            taken.add(to);
            done.run();
          });
    }

    @Override
    public long stepIntervalMs() {
      return INTERVAL_MS;
    }
  }

  @BeforeEach
  void driveThePanel() {
    relay.displaysChanged();
    order(0.5, 0);
    settle();
    kernel.advance(2 * DisplayRelay.ECHO_MS);
    desktop.taken.clear();
  }

  @AfterEach
  void stop() {
    assertThat(kernel.logged()).isEmpty();
    kernel.close();
  }

  private void order(double fraction, long serial) {
    relay.obey(new Message().put("display", PANEL).put("fraction", fraction).put("serial", serial));
  }

  private void change(double fraction, Source source) {
    desktop.fraction = fraction;
    relay.changed(PANEL, fraction, source);
  }

  private void settle() {
    for (kernel.advance(INTERVAL_MS); !desktop.calls.isEmpty(); kernel.advance(INTERVAL_MS)) {
      desktop.calls.remove().run();
    }
  }

  @Test
  void aSlowDesktopSkipsStepsAndEndsAtTheLast() {
    for (int step = 51; step <= 60; step++) {
      order(step / 100.0, 0);
      kernel.advance(34);
    }
    settle();
    assertThat(desktop.taken).containsExactly(0.51, 0.6);
  }

  @Test
  void aKeyThatOurStepOvertakesIsPutBack() {
    order(0.51, 0);
    change(0.45, Source.KEY);
    order(0.52, 0);
    settle();
    assertThat(desktop.fraction).isEqualTo(0.45);
    assertThat(reports).singleElement().asString().contains("0.45", "\"key\"", "\"serial\":1");
    order(0.7, 1);
    settle();
    assertThat(desktop.fraction).isEqualTo(0.7);
  }

  @Test
  void aDragIsNeverAnswered() {
    for (int step = 49; step > 10; step--) {
      change(step / 100.0, Source.SLIDER);
      settle();
    }
    assertThat(desktop.taken).isEmpty();
    assertThat(reports).hasSize(39);
  }

  /** Mutter reads the backlight at each udev event, even while a later write is on its way. */
  @Test
  void anEarlierStepThatComesBackAsNewsIsUndoneAndNotReported() {
    order(0.55, 0);
    settle();
    order(0.6, 0);
    settle();
    change(0.55, Source.OTHER);
    settle();
    assertThat(desktop.fraction).isEqualTo(0.6);
    assertThat(reports).isEmpty();
    kernel.advance(2 * DisplayRelay.ECHO_MS);
    change(0.55, Source.OTHER);
    assertThat(reports).hasSize(1);
  }

  /**
   * Beside GNOME 51, the level at which the screen had rested came back after a ramp's first step.
   */
  @Test
  void aLevelIsAnEchoByWhenItWasLeftHoweverLongItHadStoodOrTheCallTook() {
    order(0.4, 0);
    kernel.advance(2 * DisplayRelay.ECHO_MS);
    settle();
    change(0.5, Source.OTHER);
    settle();
    assertThat(desktop.fraction).isEqualTo(0.4);
    assertThat(reports).isEmpty();
  }

  /** GNOME 51 applies its saved level whenever the monitors change. */
  @Test
  void ourLevelReturnsAfterAMonitorIsPluggedIn() {
    desktop.fraction = 0.9;
    relay.displaysChanged();
    change(0.9, Source.OTHER);
    settle();
    assertThat(desktop.fraction).isEqualTo(0.5);
    assertThat(reports).isEmpty();
  }

  @Test
  void aDisplayThatTheDaemonHasTakenBackIsLeftAlone() {
    relay.obey(new Message().put("display", PANEL));
    change(0.2, Source.OTHER);
    relay.displaysChanged();
    settle();
    assertThat(desktop.taken).isEmpty();
    assertThat(reports).isEmpty();
  }

  @Test
  void aMonitorsChangesAreReportedBeforeTheDaemonHasSetIt() {
    desktop.hasMonitor = true;
    relay.displaysChanged();
    relay.changed(MONITOR, 0.75, Source.KEY);
    assertThat(reports).singleElement().asString().contains(MONITOR, "0.75", "\"key\"");
    relay.displaysChanged();
    settle();
    assertThat(desktop.taken).containsOnly(0.5);
  }

  @Test
  void theNextDaemonIsOfferedTheLevelsOfNow() {
    order(0.7, 0);
    assertThat(relay.displays().get(0).fraction()).isEqualTo(0.7);
    change(0.2, Source.SLIDER);
    relay.reset();
    assertThat(relay.displays().get(0).fraction()).isEqualTo(0.2);
  }

  @Test
  void aDesktopThatRefusesLosesTheOfferForAWhile() {
    desktop.refuses = true;
    order(0.6, 0);
    settle();
    assertThat(relay.displays()).isEmpty();
    assertThat(relay.problem().orElseThrow()).contains("Timeout");
    kernel.advance(2000);
    assertThat(relay.displays()).hasSize(1);
    assertThat(relay.problem()).isEmpty();
  }

  @Test
  void inAnyOrderTheDesktopEndsWhereTheDaemonBelieves() {
    Random random = new Random(13);
    long heard = 0;
    double believed = 0.5;
    for (int turn = 0; turn < 3000; turn++) {
      int choice = random.nextInt(20);
      if (choice < 7) {
        believed = random.nextDouble();
        order(believed, heard);
      } else if (choice < 10) {
        change(random.nextDouble(), Source.KEY);
      } else if (choice < 15 && !desktop.calls.isEmpty()) {
        desktop.calls.remove().run();
      } else if (choice < 19) {
        kernel.advance(random.nextInt(150));
      } else {
        for (Message report : reports) {
          believed = report.number("fraction");
          heard = (long) report.number("serial");
        }
        reports.clear();
        settle();
        assertThat(desktop.fraction).as("turn " + turn).isEqualTo(believed);
      }
    }
  }
}
