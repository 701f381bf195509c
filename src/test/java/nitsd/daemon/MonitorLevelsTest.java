package nitsd.daemon;

import static nitsd.device.FakeLaptop.KEY_DOWN;
import static nitsd.device.FakeLaptop.KEY_UP;
import static org.assertj.core.api.Assertions.assertThat;

import nitsd.cli.steer.WhyText;
import nitsd.curve.Slider;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a monitor starts, what its own buttons teach, and how seldom it is written. */
class MonitorLevelsTest extends MonitorRig {
  @ParameterizedTest
  @ValueSource(ints = {0, 5, 20, 50, 100})
  void itStartsFromTheLevelAtWhichItWasFoundAndMovesOnlyWithTheLight(int found) {
    alpha.level = found;
    enable("Alpha");
    pass(60);
    rig.kernel.sleep(86_400_000);
    restart();
    assertThat(alpha.sets).isEmpty();
    rig.light(30);
    assertThat(alpha.level).isBetween(found - 30, found);
    rig.light(300);
    assertThat(alpha.level).isBetween(found, found + 30);
  }

  @Test
  void aUserWhoHasNoLessonsForItFindsItWhereItWas() {
    enable("Alpha");
    set("Alpha", 20);
    rig.seat(DaemonRig.ALICE);
    pass(60);
    assertThat(alpha.sets).containsExactly(20);
  }

  @Test
  void aStallOfTheLoopAtALoginDoesNotLetTheCurveInBeforeTheFoundLevel() {
    alpha.level = 20;
    enable("Alpha");
    try (DaemonRig.Peer watcher = rig.connect(0)) {
      watcher.ask("{'command':'watch','display':'Alpha'}");
      card.beforeCall =
          call -> {
            if (call.name().equals("send")) {
              rig.kernel.hang(2000);
            }
          };
      rig.seat(DaemonRig.ALICE);
      card.beforeCall = call -> {};
    }
    pass(30);
    assertThat(alpha.sets).isEmpty();
  }

  @Test
  void enabledUnderAShutLidItKeepsItsLevelWhenTheLidOpens() {
    laptop.lid(true);
    alpha.level = 20;
    enable("Alpha");
    pass(60);
    laptop.lid(false);
    pass(60);
    assertThat(alpha.sets).isEmpty();
    assertThat(lessons("Alpha")).hasSize(1);
  }

  @Test
  void aLevelThatItGotWhileAwayHoldsButTeachesNothing() {
    enable("Alpha");
    card.unplug("HDMI-A-1");
    pass(5);
    alpha.level = 95;
    card.hdmi("HDMI-A-1", ALPHAS_BUS, alpha);
    pass(60);
    assertThat(alpha.sets).isEmpty();
    assertThat(lessons("Alpha")).hasSize(1);
    rig.light(2);
    assertThat(alpha.level).isLessThan(50);
  }

  @Test
  void inSteadyLightNoBusIsUsedWhateverIsAsked() {
    enable("Alpha");
    set("Alpha", 30);
    card.transfers.clear();
    for (int minute = 0; minute < 14; minute++) {
      laptop.lux(97 + minute % 7);
      pass(60);
      row("Alpha");
      ask("Alpha", "'command':'why'");
    }
    rig.kernel.sleep(3_600_000);
    pass(60);
    assertThat(card.transfers).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"85, 1000", "85, 10", "85, 190", "15, 1000", "15, 10", "15, 45", "90, 45"})
  void itsOwnButtonsAreALessonAndItNeverMovesAgainstTheLight(int chosen, int nextLux) {
    enable("Alpha");
    pass(60);
    alpha.level = chosen;
    rig.light(nextLux);
    pass(60);
    assertThat(lessons("Alpha")).hasSize(2);
    assertThat(Slider.percent(lessons("Alpha").get(1).number("brightness")))
        .isCloseTo(chosen, Offset.offset(0.5));
    assertThat(alpha.sets).allMatch(level -> level > chosen == nextLux > 100);
    assertThat(lessons("Alpha").get(1).number("lux")).isEqualTo(100);
    assertThat(alpha.level).isCloseTo(chosen, Offset.offset(nextLux == 1000 ? 45 : 35));
  }

  @Test
  void aKeyStepsFromWhereItsButtonsLeftItAndSetOverrulesThem() {
    enable("Alpha");
    alpha.level = 80;
    laptop.press(KEY_DOWN);
    pass(10);
    assertThat(alpha.sets).containsExactly(75);
    alpha.level = 20;
    set("Alpha", 75);
    assertThat(alpha.level).isEqualTo(75);
  }

  @Test
  void aRestlessDayGetsAtMostFiftyWritesAcrossRestartsAndKeysStayFree() {
    enable("Alpha");
    for (int change = 0; change < 120; change++) {
      laptop.lux(change % 2 == 0 ? 5000 : 5);
      pass(10);
      rig.kernel.sleep(705_000);
      if (change % 60 == 40) {
        restart();
      }
    }
    assertThat(alpha.sets).hasSizeBetween(40, 50);
    assertThat(row("Alpha").number("automatic_writes")).isEqualTo(alpha.sets.size());

    rig.light(alpha.level > 50 ? 1000 : 20);
    assertThat(WhyText.of(ask("Alpha", "'command':'why'")).get(0))
        .startsWith("The monitor is at " + alpha.level + " %")
        .endsWith("is put off.");

    int before = alpha.level;
    laptop.press(KEY_DOWN);
    pass(1);
    assertThat(alpha.level).isEqualTo(before - 5);
    assertThat(row("Alpha").number("total_writes")).isEqualTo(alpha.sets.size());
  }

  @Test
  void quickPressesAreMerged() {
    enable("Alpha");
    for (int i = 0; i < 8; i++) {
      laptop.press(KEY_UP);
      rig.kernel.advance(60);
    }
    pass(5);
    assertThat(alpha.level).isEqualTo(90);
    assertThat(alpha.sets).hasSizeLessThan(4);
  }
}
