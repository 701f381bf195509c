package nitsd.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import nitsd.learn.Lesson;
import nitsd.learn.Profile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What came just before a write decides whether it teaches, with the user there throughout. */
class WriteCausesTest {
  private final PolicyRig rig = new PolicyRig();

  @BeforeEach
  void arrive() {
    rig.send(new Event.PresenceChanged(Presence.ACTIVE));
  }

  private Transition write(double brightness) {
    return rig.send(new Event.ExternalWrite(brightness, OptionalDouble.empty()));
  }

  static List<List<Event>> causes() {
    return List.of(
        List.of(new Event.Power(true, 80, false)),
        List.of(new Event.Power(false, 99, true)),
        List.of(new Event.Session(Event.SessionChange.MONITOR)),
        List.of(new Event.Screen(false), new Event.Screen(true)));
  }

  @ParameterizedTest
  @MethodSource("causes")
  void aWriteTeachesOnlyFiveSecondsAfterSuchACause(List<Event> cause) {
    cause.forEach(rig::send);
    rig.pass(4_900);
    assertThat(write(0.7)).isEqualTo(Transition.NONE);
    assertThat(rig.policy.status().lessonDueMs()).isEmpty();
    rig.pass(200);
    write(0.6);
    rig.pass(8_000);
    assertThat(rig.lessons()).extracting(Lesson::after).containsExactly(0.6);
  }

  @Test
  void aNewChargeIsNoChangeOfPower() {
    rig.send(new Event.Power(false, 97, false));
    write(0.6);
    rig.pass(8_000);
    assertThat(rig.lessons()).hasSize(1);
  }

  @Test
  void aChangeOfPowerCancelsOnlyAWriteThatHadJustComeBeforeIt() {
    write(0.6);
    rig.pass(1_500);
    rig.send(new Event.Power(true, 80, false));
    assertThat(rig.policy.status().lessonDueMs()).isPresent();
    rig.pass(20_000);
    write(0.9);
    rig.send(Event.Power.MAINS);
    assertThat(rig.policy.status().lessonDueMs()).isEmpty();
  }

  @Test
  void onlyTheFirstWriteToAPanelJustPluggedInIsOverruled() {
    rig.send(new Event.PanelAdded(0.9, true));
    assertThat(write(0.9)).isEqualTo(Transition.FAST);
    assertThat(rig.brightness()).isCloseTo(0.4, within(1e-6));
    assertThat(write(0.9)).isEqualTo(Transition.NONE);
    assertThat(rig.brightness()).isEqualTo(0.9);
  }

  @Test
  void aWriteDuringADimTeachesNothing() {
    rig.send(new Event.Dim(true));
    write(0.6);
    rig.pass(60_000);
    assertThat(rig.lessons()).isEmpty();
  }

  @Test
  void anotherUserInheritsNeitherAPendingWriteNorAHoldNorTheSaver() {
    write(0.6);
    rig.send(new Event.Saver(SaverMode.ON));
    rig.send(new Event.Hold(1, 0.9, false));
    rig.send(new Event.UserLoaded(Preferences.NEW_USER, Profile.EMPTY));
    rig.pass(60_000);
    assertThat(rig.lessons()).isEmpty();
    assertThat(rig.brightness()).isCloseTo(0.4, within(1e-6));
    assertThat(rig.policy.status().saverMode()).isEqualTo(SaverMode.OFF);
  }

  @Test
  void aLessonIsFiledUnderItsCause() {
    for (Event.Via via : List.of(Event.Via.KEY, Event.Via.SLIDER, Event.Via.COMMAND)) {
      Transition transition = rig.send(new Event.UserSet(rig.brightness() + 0.1, via));
      assertThat(transition).isEqualTo(via == Event.Via.SLIDER ? Transition.NONE : Transition.FAST);
      rig.pass(20_000);
    }
    assertThat(rig.lessons())
        .extracting(Lesson::cause)
        .containsExactly(Lesson.Cause.KEY, Lesson.Cause.SLIDER, Lesson.Cause.COMMAND);
  }

  @Test
  void manualModeFirstStartsFromThePresentBrightnessAndLaterFromItsOwn() {
    rig.send(new Event.SetMode(Mode.MANUAL));
    assertThat(rig.policy.status().preferences().manualBrightness().orElseThrow())
        .isCloseTo(0.4, within(1e-6));
    rig.send(new Event.SetMode(Mode.AUTO));
    rig.light(1000);
    rig.send(new Event.SetMode(Mode.MANUAL));
    assertThat(rig.brightness()).isCloseTo(0.4, within(1e-6));
  }
}
