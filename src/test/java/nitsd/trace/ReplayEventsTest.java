package nitsd.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import nitsd.cli.Run;
import nitsd.config.Config;
import nitsd.config.PolicyKeys;
import nitsd.control.Message;
import nitsd.control.ProfileJson;
import nitsd.curve.UserPoint;
import nitsd.learn.Profile;
import nitsd.night.Place;
import nitsd.policy.Event;
import nitsd.policy.Mode;
import nitsd.policy.Policy;
import nitsd.policy.Preferences;
import nitsd.policy.Presence;
import nitsd.policy.SaverMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayEventsTest {
  private static final String HEADER = "time_ms,event,value\n";

  private static final Profile TAUGHT =
      ProfileJson.read(
          Message.parse(
              "{'adjustment':0.5,'lessons':[{'cause':'key','lux':9,'brightness':0.5,'before':0.25,'adjustment':0,'time_ms':7,'same_sitting':false}]}"
                  .replace('\'', '"')));

  static List<Event> events() {
    return List.of(
        new Event.Lux(12.5),
        new Event.Screen(false),
        new Event.Proximity(true),
        new Event.SensorCovered(true),
        new Event.MonitorSet(0.25, OptionalDouble.empty()),
        new Event.MonitorSet(0.25, OptionalDouble.of(300)),
        new Event.Camera(true),
        new Event.PanelAdded(0.25, false),
        new Event.PanelAdded(0.25, true),
        new Event.Teach(300, 0.25),
        new Event.Forget(true),
        new Event.Forget(false),
        new Event.Import(TAUGHT),
        new Event.Pause(1500, OptionalDouble.of(0.25)),
        new Event.Hold(7, 0.0001, true),
        PolicyKeys.event(Config.defaults()),
        PolicyKeys.event(
            Config.parse(
                "preset = 'android'\n[curve]\nlux = [0, 1e3]\nbrightness = [0.1, 1]\n[apps.'a\\n, \"b\"']\nscale = 1.5")),
        new Event.UserLoaded(new Preferences(Mode.MANUAL, OptionalDouble.of(0.5), true), TAUGHT),
        new Event.CorrectionInForce(Optional.empty()),
        new Event.CorrectionInForce(Optional.of(new UserPoint(12.5, 0.25))),
        new Event.Stop(),
        new Event.SystemWrite(0.5),
        new Event.UserSet(0.5, Event.Via.SLIDER),
        new Event.PresenceChanged(Presence.IDLE),
        new Event.Session(Event.SessionChange.MONITOR),
        new Event.ExternalWrite(0.1, OptionalDouble.empty()),
        new Event.ExternalWrite(0.1, OptionalDouble.of(0.5)),
        new Event.UserSet(0.5, Event.Via.KEY),
        new Event.UserSet(0.5, Event.Via.ANSWERED_KEY),
        new Event.UserSet(0.5, Event.Via.COMMAND),
        new Event.Adjust(-0.5),
        new Event.SetMode(Mode.MANUAL),
        new Event.Pause(1500),
        new Event.Resume(),
        new Event.Preview(0.75),
        new Event.PreviewAdjustment(-0.25),
        new Event.Hold(7, 0.75, false),
        new Event.Release(7),
        new Event.Boost(),
        new Event.Dim(true),
        new Event.Doze(false),
        new Event.Saver(SaverMode.AUTO),
        new Event.Power(true, 12, true),
        new Event.Power(false, 100, false),
        new Event.Focus("an \"App\", 2"),
        new Event.Focus(""),
        new Event.Clock(1_797_000_000_123L),
        new Event.Clock(1_797_000_000_123L, ZoneOffset.ofHours(-5)),
        new Event.Location(new Place(-33.8688, 151.2093)));
  }

  @ParameterizedTest
  @MethodSource("events")
  void eachEventSurvivesBeingWrittenAndRead(Event event) throws IOException {
    byte[] trace = (HEADER + "0," + EventFormat.write(event) + "\n").getBytes(UTF_8);
    assertThat(EventFormat.read(new TraceReader("t", new ByteArrayInputStream(trace)).next()))
        .isEqualTo(event);
  }

  @Test
  void everyKindOfEventIsAmongTheExamples() {
    assertThat(events().stream().<Class<?>>map(Object::getClass).distinct())
        .containsExactlyInAnyOrderElementsOf(kindsOf(Event.class));
  }

  private static List<Class<?>> kindsOf(Class<?> type) {
    return type.isSealed()
        ? Arrays.stream(type.getPermittedSubclasses())
            .flatMap(kind -> kindsOf(kind).stream())
            .toList()
        : List.of(type);
  }

  @ParameterizedTest
  @MethodSource("events")
  void thePolicyHasAHandlerForEachEvent(Event event) {
    Policy policy = new Policy(0, PolicyKeys.settings(Config.defaults()));
    assertThatCode(() -> policy.handle(1, event)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "user,2",
        "mode,on",
        "hold,",
        "hold,0.5 x",
        "write,1 2",
        "power,battery",
        "place,91 0",
        "place,5",
        "clock,22:30",
        "clock,-1",
        "proximity,1",
        "pause,-5",
        "bost,",
        "teach,5",
        "forget,first",
        "import,{}",
        "stored,[",
        "reload,colour = 1"
      })
  void aWrongValueIsRefusedWithItsLine(String row) {
    Run run = Run.with(HEADER + "0,lux,5\n1," + row + "\n", Map.of(), "replay", "-");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(":3: ");
  }

  @ParameterizedTest
  @CsvSource({
    "clock, noon, or a time such as 2026",
    "import, {, import needs one JSON object",
    "stored, [], stored needs one JSON object"
  })
  void aRefusalSaysWhatTheEventTakes(String event, String value, String expected) {
    Run run = Run.with(HEADER + "0," + event + "," + value + "\n", Map.of(), "replay", "-");
    assertThat(run.err()).contains(expected);
  }

  @Test
  void eachUserKeepsTheirOwnMode() {
    String trace =
        "0,seat,ann\n0,mode,manual\n0,set,0.5\n1,seat,ben\n1,query,\n2,seat,ann\n2,query,\n";
    assertThat(Run.with(HEADER + trace, Map.of(), "replay", "-").out())
        .contains("1,query,,\n", "2,query,,0.500000\n");
  }
}
