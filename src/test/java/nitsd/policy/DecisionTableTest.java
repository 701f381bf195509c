package nitsd.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.OptionalDouble;
import nitsd.learn.Profile;
import nitsd.night.Place;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class DecisionTableTest {
  private static final Offset<Double> CLOSE = within(1e-6);
  private static final String MPV = "[apps.\"*mpv\"]\nscale = 0.5\n";

  private final PolicyRig sitting = new PolicyRig();

  private static Event key(double brightness) {
    return new Event.UserSet(brightness, Event.Via.KEY);
  }

  private static void assertShows(PolicyRig at, Reason reason, double brightness) {
    assertThat(at.reason()).isEqualTo(reason);
    assertThat(at.brightness()).isCloseTo(brightness, CLOSE);
  }

  @Test
  void eachSourceOutranksThoseBelowIt() {
    assertShows(sitting, Reason.AUTOMATIC, 0.4);
    sitting.send(new Event.Pause(60_000));
    assertShows(sitting, Reason.PAUSED, 0.4);
    sitting.send(new Event.Preview(0.3));
    assertShows(sitting, Reason.TEMPORARY, 0.3);
    sitting.send(new Event.Hold(1, 0.7, false));
    assertShows(sitting, Reason.OVERRIDE, 0.7);
    sitting.send(new Event.Boost());
    assertShows(sitting, Reason.BOOST, 1);
    sitting.send(new Event.Doze(true));
    assertShows(sitting, Reason.DOZE, 0.01);
    sitting.send(new Event.Screen(false));
    assertShows(sitting, Reason.OFF, 0);
    assertThat(sitting.policy.status().sampling()).isEmpty();
  }

  @Test
  void lightMovesTheScreenSlowlyRequestsQuicklyAndWakingAtOnce() {
    assertThat(sitting.transition).isEqualTo(Transition.AT_ONCE);
    sitting.light(1000);
    assertThat(sitting.transition).isEqualTo(Transition.SLOW);
    assertThat(sitting.send(key(0.5))).isEqualTo(Transition.FAST);
    assertThat(sitting.send(new Event.Preview(0.3))).isEqualTo(Transition.AT_ONCE);
    assertThat(sitting.send(new Event.Screen(false))).isEqualTo(Transition.NONE);
    assertThat(sitting.send(new Event.Screen(true))).isEqualTo(Transition.AT_ONCE);
    assertThat(sitting.brightness()).isCloseTo(0.5, CLOSE);
  }

  @Test
  void boostPreviewAndPauseEndByThemselves() {
    sitting.send(new Event.Boost());
    sitting.pass(4_999);
    assertShows(sitting, Reason.BOOST, 1);
    sitting.pass(1);
    assertShows(sitting, Reason.AUTOMATIC, 0.4);
    sitting.send(new Event.Preview(0.9));
    sitting.pass(10_000);
    assertShows(sitting, Reason.AUTOMATIC, 0.4);
    sitting.send(new Event.Pause(60_000));
    sitting.light(1000);
    assertShows(sitting, Reason.PAUSED, 0.4);
    sitting.pass(40_000);
    assertShows(sitting, Reason.AUTOMATIC, 0.8);
  }

  @Test
  void theNewestHoldWinsAndTheOlderReturns() {
    sitting.send(new Event.Hold(1, 0.7, false));
    sitting.send(new Event.Hold(2, 0.2, false));
    assertShows(sitting, Reason.OVERRIDE, 0.2);
    sitting.send(new Event.Release(2));
    assertShows(sitting, Reason.OVERRIDE, 0.7);
  }

  @Test
  void calibrationPassesTheFloorForTenSecondsOnly() {
    sitting.send(new Event.Hold(1, 0.0001, true));
    sitting.pass(9_999);
    assertShows(sitting, Reason.OVERRIDE, 0.0001);
    sitting.pass(1);
    assertShows(sitting, Reason.OVERRIDE, sitting.policy.status().settings().floor());
    assertThat(sitting.policy.status().belowFloor()).isFalse();
  }

  @Test
  void keysMoveAHoldOrAPauseAndTeachNothing() {
    sitting.send(new Event.Pause(60_000));
    sitting.send(key(0.6));
    assertShows(sitting, Reason.PAUSED, 0.6);
    sitting.send(new Event.Saver(SaverMode.ON));
    sitting.send(new Event.Hold(1, 0.2, false));
    assertShows(sitting, Reason.OVERRIDE, 0.1);
    sitting.send(key(0.9));
    assertShows(sitting, Reason.OVERRIDE, 0.9);
    sitting.send(new Event.Release(1));
    sitting.send(new Event.Resume());
    assertShows(sitting, Reason.AUTOMATIC, 0.2);
    assertThat(sitting.lessons()).isEmpty();
  }

  @Test
  void aKeyOnlyEndsDimDozeBoostOrBlanking() {
    for (Event state :
        new Event[] {
          new Event.Dim(true), new Event.Doze(true), new Event.Boost(), new Event.Proximity(true)
        }) {
      sitting.send(state);
      assertThat(sitting.brightness()).isNotCloseTo(0.4, within(0.3));
      assertThat(sitting.send(new Event.UserSet(0.07, Event.Via.ANSWERED_KEY)))
          .isNotEqualTo(Transition.NONE);
      sitting.pass(5_000);
      assertShows(sitting, Reason.AUTOMATIC, 0.4);
    }
    assertThat(sitting.lessons()).isEmpty();
  }

  @Test
  void dimAndLowPowerFollowAndroidsArithmetic() {
    sitting.send(new Event.Dim(true));
    assertShows(sitting, Reason.AUTOMATIC, 0.05);
    sitting.send(new Event.Hold(1, 0.07, false));
    assertShows(sitting, Reason.OVERRIDE, 0.03);
    sitting.send(new Event.Saver(SaverMode.ON));
    assertShows(sitting, Reason.OVERRIDE, 0.015);
  }

  @Test
  void saverAutoFollowsTheBatteryAndTheProfile() {
    sitting.send(new Event.Power(true, 5, true));
    assertThat(sitting.brightness()).isCloseTo(0.4, CLOSE);
    sitting.send(new Event.Saver(SaverMode.AUTO));
    sitting.send(new Event.Power(true, 21, false));
    assertThat(sitting.brightness()).isCloseTo(0.4, CLOSE);
    sitting.send(new Event.Power(true, 20, false));
    assertThat(sitting.brightness()).isCloseTo(0.2, CLOSE);
    sitting.send(new Event.Power(false, 20, false));
    assertThat(sitting.brightness()).isCloseTo(0.4, CLOSE);
    sitting.send(new Event.Power(false, 100, true));
    assertThat(sitting.brightness()).isCloseTo(0.2, CLOSE);
  }

  @Test
  void aChoiceUnderLowPowerStandsButNeverBecomesTheBaseline() {
    sitting.send(new Event.Saver(SaverMode.ON));
    sitting.send(key(0.9));
    sitting.pass(60_000);
    assertShows(sitting, Reason.AUTOMATIC, 0.9);
    sitting.send(new Event.Saver(SaverMode.OFF));
    assertShows(sitting, Reason.AUTOMATIC, 0.4);
    assertThat(sitting.lessons()).isEmpty();
  }

  @Test
  void manualKeepsItsOwnLevelAndRestsTheSensor() {
    sitting.send(new Event.SetMode(Mode.MANUAL));
    assertShows(sitting, Reason.MANUAL, 0.4);
    assertThat(sitting.policy.status().sampling()).isEmpty();
    sitting.send(key(0.9));
    sitting.send(new Event.SetMode(Mode.AUTO));
    sitting.pass(5_000);
    assertShows(sitting, Reason.AUTOMATIC, 0.4);
    sitting.send(new Event.SetMode(Mode.MANUAL));
    assertShows(sitting, Reason.MANUAL, 0.9);
    assertThat(sitting.lessons()).isEmpty();
  }

  @Test
  void aKeyJustBeforeTheFirstReadingStandsExceptUnderAndroid() {
    PolicyRig android = new PolicyRig("preset = \"android\"");
    for (PolicyRig woken : new PolicyRig[] {sitting, android}) {
      woken.send(new Event.Screen(false));
      woken.send(new Event.Screen(true));
      woken.send(key(0.7));
      woken.pass(20_000);
    }
    assertShows(sitting, Reason.AUTOMATIC, 0.7);
    assertThat(sitting.lessons()).hasSize(1);
    assertShows(android, Reason.AUTOMATIC, 0.4);
  }

  @Test
  void theAdjustmentIsAGamma() {
    sitting.send(new Event.Adjust(1));
    assertThat(sitting.brightness()).isCloseTo(Math.pow(0.4, 1.0 / 3), within(1e-3));
  }

  @Test
  void anApplicationsCorrectionLastsAsItsFocusDoesAndYieldsToAUserPoint() {
    PolicyRig film = new PolicyRig(MPV);
    film.send(new Event.Focus("io.MPV"));
    assertShows(film, Reason.AUTOMATIC, Math.sqrt(0.4));
    film.send(key(0.9));
    assertShows(film, Reason.AUTOMATIC, 0.9);
    film.send(new Event.Focus("foot"));
    assertShows(film, Reason.AUTOMATIC, 0.4);
    assertThat(film.lessons()).isEmpty();
    film.send(key(0.3));
    film.send(new Event.Focus("mpv"));
    assertShows(film, Reason.AUTOMATIC, 0.3);
  }

  @Test
  void twilightDarkensTheNightAndIsTakenOutOfLessons() {
    PolicyRig night = new PolicyRig("[twilight]\nenabled = true\n");
    night.send(new Event.Location(new Place(51.5, 0)));
    night.send(new Event.Clock(Instant.parse("2026-12-21T12:00:00Z").toEpochMilli()));
    assertShows(night, Reason.AUTOMATIC, 0.4);
    night.send(new Event.Clock(Instant.parse("2026-12-21T23:00:00Z").toEpochMilli()));
    assertShows(night, Reason.AUTOMATIC, Math.pow(0.4, 1.5));
    night.send(key(0.125));
    assertShows(night, Reason.AUTOMATIC, 0.125);
    assertThat(night.lessons().get(0).after()).isCloseTo(0.25, CLOSE);
  }

  @Test
  void twilightMovesTheScreenOnceAMinute() {
    PolicyRig dusk = new PolicyRig("[twilight]\nenabled = true\n");
    dusk.send(new Event.Location(new Place(51.5, 0)));
    dusk.send(new Event.Clock(Instant.parse("2026-12-21T17:00:00Z").toEpochMilli()));
    int moves = 0;
    for (int second = 0; second < 600; second++) {
      double before = dusk.brightness();
      dusk.pass(1000);
      moves += dusk.brightness() == before ? 0 : 1;
    }
    assertThat(moves).isBetween(9, 11);
  }

  @Test
  void dozeMayFollowTheLight() {
    PolicyRig ambient = new PolicyRig("[doze]\nfollow_light = true\nfactor = 0.25\n");
    ambient.send(new Event.Doze(true));
    ambient.light(1000);
    assertShows(ambient, Reason.DOZE, 0.2);
  }

  @Test
  void anotherUserGetsTheirOwnSettingsAndNoneOfTheLastOnesStates() {
    Profile blank = sitting.policy.status().profile();
    sitting.send(key(0.6));
    Profile taught = sitting.policy.status().profile();
    sitting.send(new Event.Saver(SaverMode.ON));
    sitting.send(new Event.Hold(1, 0.1, false));
    sitting.send(new Event.Dim(true));

    Preferences manual = new Preferences(Mode.MANUAL, OptionalDouble.of(0.9), false);
    sitting.send(new Event.UserLoaded(manual, blank));
    assertShows(sitting, Reason.MANUAL, 0.9);
    sitting.send(new Event.UserLoaded(Preferences.NEW_USER, taught));
    sitting.pass(5_000);
    assertThat(sitting.brightness()).isBetween(0.45, 0.61);
  }
}
