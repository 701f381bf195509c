package nitsd.daemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nitsd.control.Message;
import nitsd.device.FakeLaptop;
import nitsd.linux.Bus;
import nitsd.linux.BusCall;
import nitsd.linux.BusObject;
import nitsd.linux.Log;
import nitsd.linux.Notifier;
import nitsd.linux.PrivateBus;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The daemon on a real dbus-daemon. Other users are refused in the system test bus/api. */
class BusApiTest {
  private static final BusObject MAIN =
      new BusObject(BusServer.NAME, BusServer.PATH, BusServer.NAME);
  private static final BusObject LAUNCHER =
      new BusObject(BusServer.NAME, BusServer.PATH, BusServer.NAME + ".Launcher");

  @RegisterExtension final PrivateBus bus = new PrivateBus();
  @TempDir Path folder;
  private final List<Map<?, ?>> announced = new ArrayList<>();
  private final List<Boolean> owned = new ArrayList<>();
  private Daemon daemon;
  private Bus client;

  @BeforeEach
  void startInManualModeAt50Percent() throws IOException {
    FakeLaptop laptop = DaemonRig.laptop(folder);
    DaemonEnvironment environment =
        new DaemonEnvironment(
            bus.loop(), laptop.root(), Log.silent(), false, Optional.of(bus.connect()));
    daemon = Daemon.start(environment, null, new Notifier(bus.loop(), name -> null));
    client = bus.connect();
    client.onOwner(BusServer.NAME, owned::add);
    bus.until(() -> owned.contains(true));
    call(MAIN.method("SetMode", "s", "manual"));
    call(MAIN.method("Set", "d", 50));
    client.onSignal(
        MAIN.properties(),
        "PropertiesChanged",
        signal -> announced.add((Map<?, ?>) signal.values().get(1)));
  }

  @AfterEach
  void stop() {
    if (daemon != null) {
      daemon.close();
    }
  }

  @Test
  void aStepIsAnnouncedOnceWithOnlyWhatChanged() {
    call(MAIN.method("Up"));
    assertThat(percent()).isCloseTo(55, within(0.1));
    call(MAIN.method("Down"));
    bus.until(() -> announced.size() == 2);
    assertThat(List.<Object>copyOf(announced.get(0).keySet()))
        .containsExactly("Percent", "Brightness", "Summary");
    assertThat(announced)
        .extracting(each -> (Object) each.get("Summary"))
        .containsExactly("55 %, manual", "50 %, manual");
  }

  @Test
  void eachDisplayHasAnObjectWithTheSameInterface() {
    String path = BusServer.PATH + "/Display/panel";
    assertThat(call(MAIN.get("Displays"))).isEqualTo(List.of(path));
    BusObject panel = new BusObject(BusServer.NAME, path, BusServer.NAME);
    call(panel.method("Set", "d", 30));
    assertThat(call(panel.get("Summary"))).isEqualTo("30 %, manual");
    assertThat(percent()).isCloseTo(30, within(0.1));
  }

  @Test
  void whatIsUnknownIsMinusOne() {
    assertThat(call(MAIN.get("AmbientLux"))).isEqualTo(-1.0);
  }

  @Test
  void aPauseIsToldByItsEndSoThatNoPropertyCountsDown() {
    call(MAIN.method("SetMode", "s", "auto"));
    long beforeS = bus.loop().kernel().wallMs() / 1000;
    call(MAIN.method("Pause", "u", 600));
    long afterS = bus.loop().kernel().wallMs() / 1000;
    assertThat((Long) call(MAIN.get("PausedUntil"))).isBetween(beforeS + 599, afterS + 601);
    assertThat((String) call(MAIN.get("Summary"))).endsWith(" %, paused");
    call(MAIN.method("Resume"));
    assertThat(call(MAIN.get("PausedUntil"))).isEqualTo(0L);
  }

  @Test
  void theFocusedApplicationIsNeverBroadcast() {
    String focus = "{\"command\":\"focus\",\"app\":\"diary\"}";
    assertThat(Message.parse((String) call(MAIN.method("Request", "s", focus))).text("app"))
        .isEqualTo("diary");
    call(MAIN.method("Up"));
    assertThat(call(MAIN.getAll()).toString() + announced)
        .contains("Percent")
        .doesNotContain("diary");
  }

  @Test
  void aHoldEndsWithItsCallerAndOnlyThatCallerReleasesIt() {
    Bus holder = bus.connect();
    call(holder, MAIN.method("Hold", "d", 80));
    call(MAIN.method("Release"));
    assertThat(call(MAIN.get("Reason"))).isEqualTo("override");
    call(holder, MAIN.method("Release"));
    assertThat(call(MAIN.get("Reason"))).isEqualTo("manual");
    call(holder, MAIN.method("Hold", "d", 80));
    holder.close();
    bus.until(() -> announced.size() == 4);
    assertThat(percent()).isCloseTo(50, within(0.1));
  }

  @Test
  void aRestartOfTheBusEndsHoldsAndTheNameComesBack() throws Exception {
    call(MAIN.method("Hold", "d", 80));
    owned.clear();
    bus.stop();
    bus.start();
    bus.until(() -> owned.contains(true));
    assertThat(call(MAIN.get("Reason"))).isEqualTo("manual");
  }

  @Test
  void theLaunchersStepIsTakenOnceHoweverOftenItIsSent() {
    BusCall step = LAUNCHER.method("Step", "ssst", "up", folder + "/.", "7-1", 1);
    assertThat(call(step)).isEqualTo("55 %, manual");
    call(MAIN.method("Request", "s", "{\"command\":\"up\",\"step_id\":\"7-1\"}"));
    assertThat(call(step)).isEqualTo("55 %, manual");
    assertThat(call(LAUNCHER.method("Step", "ssst", "up", folder + "", "8-1", 1)))
        .isEqualTo("60 %, manual");
  }

  @Test
  void badCallsAreRefusedAndChangeNothing() {
    for (BusCall bad :
        List.of(
            MAIN.method("Set", "s", "60"),
            MAIN.method("Up", "i", 1),
            MAIN.method("Set", "d", 101),
            MAIN.method("Set", "d", Double.NaN),
            MAIN.method("SetMode", "s", "bright"),
            MAIN.method("Request", "s", "[1"),
            MAIN.method("Request", "s", "{\"command\":\"watch\"}"),
            LAUNCHER.method("Step", "ssst", "boost", folder + "", "1", 1),
            LAUNCHER.method("Step", "ssst", "up", "/another/laptop", "1", 1))) {
      assertThat((String) call(bad)).as("%s", bad).contains("InvalidArgs");
    }
    assertThat(announced).isEmpty();
  }

  @Test
  void aLargeArgumentIsRefusedUnread() {
    assertThat((String) call(MAIN.method("SetMode", "s", "x".repeat(5000))))
        .contains("LimitsExceeded");
    assertThat((String) call(MAIN.set("Percent", "aai", Collections.nCopies(999, List.of()))))
        .contains("LimitsExceeded");
  }

  @Test
  void everyCallOfAFloodIsAnsweredAndTheNextIsServed() {
    List<Object> answers = new ArrayList<>();
    int calls = 3 * BusCallers.MAX_WAITING_PER_CALLER;
    for (int i = 0; i < calls; i++) {
      client.call(MAIN.method("Resume"), answers::add, answers::add);
    }
    bus.until(() -> answers.size() == calls);
    assertThat(answers)
        .filteredOn(String.class::isInstance)
        .allMatch(error -> error.toString().contains("LimitsExceeded"));
    call(MAIN.method("Up"));
    assertThat(percent()).isCloseTo(55, within(0.1));
  }

  private double percent() {
    return (Double) call(MAIN.get("Percent"));
  }

  private Object call(BusCall call) {
    return call(client, call);
  }

  /** The reply's value, or the error. */
  private Object call(Bus from, BusCall call) {
    List<Object> outcome = new ArrayList<>();
    from.call(
        call, reply -> outcome.add(reply.size() == 0 ? "" : reply.values().get(0)), outcome::add);
    bus.until(() -> !outcome.isEmpty());
    return outcome.get(0);
  }
}
