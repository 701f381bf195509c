package nitsd.linux;

import static nitsd.linux.BusObject.DRIVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Against a real dbus-daemon of the test's own. */
class SdBusTest {
  private static final String NAME = "org.example.Test";

  private static final BusObject SERVED = new BusObject(NAME, "/org/example/Test", NAME);

  @RegisterExtension final PrivateBus rig = new PrivateBus();
  private final Loop loop = rig.loop();
  private Bus bus;
  private double percent = 40;

  @BeforeEach
  void start() {
    bus = rig.connect();
  }

  private void until(BooleanSupplier done) {
    rig.until(done);
  }

  private String address() {
    return rig.address();
  }

  /** Serves the interface on a connection of its own. */
  private Bus serve(BusInterface served) {
    Bus service = rig.connect();
    service.export(served);
    service.own(NAME, Assertions::fail);
    List<Boolean> owned = new ArrayList<>();
    bus.onOwner(NAME, owned::add);
    until(() -> owned.contains(true));
    return service;
  }

  private BusInterface table() {
    return new BusInterface(SERVED.path(), NAME)
        .property("Percent", "d", () -> percent)
        .property("Reason", "s", () -> "é");
  }

  private Object outcome(Bus on, BusCall call) {
    List<Object> outcomes = new ArrayList<>();
    on.call(call, outcomes::add, outcomes::add);
    until(() -> !outcomes.isEmpty());
    return outcomes.get(0);
  }

  private BusValues reply(BusCall call) {
    return (BusValues) outcome(bus, call);
  }

  @Test
  void containersAndVariantsPassBothWays() {
    assertThat(
            reply(DRIVER.method("UpdateActivationEnvironment", "a{ss}", Map.of("A", "é"))).size())
        .isZero();
    BusValues credentials = reply(DRIVER.method("GetConnectionCredentials", "s", DRIVER.service()));
    assertThat(credentials.entry(0, "ProcessID").orElseThrow().integer(0)).isEqualTo(rig.pid());
    assertThat(credentials.entry(0, "Colour")).isEmpty();
    assertThat(reply(DRIVER.method("ListNames")).list(0).text(0)).isEqualTo(DRIVER.service());
    assertThat(reply(DRIVER.method("NameHasOwner", "s", NAME)).flag(0)).isFalse();
    assertThat(outcome(bus, DRIVER.set("Features", "a(db)", List.of(List.of(0.5, true)))))
        .asString()
        .startsWith("org.freedesktop.DBus.Error.PropertyReadOnly: ");
  }

  @Test
  void valuesThatDoNotFitTheirSignatureAreRefused() {
    reply(DRIVER.method("GetId"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bus.call(DRIVER.method("RequestName", "su", NAME)));
  }

  @Test
  void aReplyOfTheWrongTypeIsAFailure() {
    List<String> errors = new ArrayList<>();
    bus.call(DRIVER.method("GetId"), values -> values.flag(0), errors::add);
    until(() -> !errors.isEmpty());
    assertThat(errors.get(0)).contains("InvalidSignature");
  }

  @Test
  void aCallToUsIsAnsweredWithAnError() {
    reply(DRIVER.method("RequestName", "su", NAME, 0));
    assertThat(outcome(bus, new BusObject(NAME, "/", NAME).method("Anything")))
        .asString()
        .startsWith("org.freedesktop.DBus.Error.UnknownMethod");
  }

  @Test
  void aSignalCountsOnlyFromTheOwnerOfTheName() throws Exception {
    List<String> acquired = new ArrayList<>();
    reply(DRIVER.method("GetId"));
    bus.onSignal(DRIVER, "NameAcquired", signal -> acquired.add(signal.text(0)));
    reply(DRIVER.method("RequestName", "su", NAME, 0));
    Process other =
        new ProcessBuilder(
                "dbus-send",
                "--bus=" + address(),
                "--dest=" + NAME,
                DRIVER.path(),
                DRIVER.interfaceName() + ".NameAcquired",
                "string:another")
            .start();
    assertThat(other.waitFor()).isZero();
    reply(DRIVER.method("GetId"));
    assertThat(acquired).containsExactly(NAME);
  }

  @Test
  void anOwnerIsFollowedOverARestartOfTheBus() throws Exception {
    List<Boolean> owned = new ArrayList<>();
    bus.onOwner(NAME, owned::add);
    until(() -> owned.size() == 1);
    try (Bus service = Bus.at(loop, address())) {
      service.call(DRIVER.method("RequestName", "su", NAME, 0));
      until(() -> owned.size() == 2);
    }
    until(() -> owned.size() == 3);
    rig.stop();
    assertThat(outcome(bus, DRIVER.method("GetId"))).isInstanceOf(String.class);
    rig.start();
    try (Bus service = Bus.at(loop, address())) {
      service.call(DRIVER.method("RequestName", "su", NAME, 0));
      until(() -> owned.size() == 4);
    }
    assertThat(owned).containsExactly(false, true, false, true);
  }

  @Test
  void anExportedMethodMayAnswerLaterAndKnowsItsCaller() {
    List<BusRequest> requests = new ArrayList<>();
    Bus service = serve(table().method("Twice", "i", "(is)", requests::add));
    List<Object> outcomes = new ArrayList<>();
    bus.call(SERVED.method("Twice", "i", -4), outcomes::add, outcomes::add);
    until(() -> !requests.isEmpty());
    BusRequest request = requests.get(0);
    List<Boolean> there = new ArrayList<>();
    service.onOwner(request.sender(), there::add);
    until(() -> !there.isEmpty());
    request.reply(List.of(2 * request.arguments().integer(0), "done"));
    request.fail(BusRequest.ERROR + "Failed", "only the first answer counts");
    until(() -> !outcomes.isEmpty());
    assertThat(outcomes).containsExactly(BusValues.of(List.of(-8L, "done")));
    assertThat(outcome(bus, SERVED.method("Twice", "s", "4"))).asString().contains("InvalidArgs");
    bus.close();
    until(() -> there.size() == 2);
    assertThat(there).containsExactly(true, false);
  }

  @Test
  void aRefusalKeepsItsNameAndText() {
    serve(table().method("No", "", "", request -> request.fail(NAME + ".Denied", "né")));
    assertThat(outcome(bus, SERVED.method("No"))).isEqualTo(NAME + ".Denied: né");
  }

  @Test
  void propertiesAreReadOnlyAndOnlyChangesAreAnnounced() {
    BusInterface served = table().signal("Done", "u");
    Bus service = serve(served);
    List<BusValues> heard = new ArrayList<>();
    bus.onSignal(SERVED.properties(), "PropertiesChanged", heard::add);
    bus.onSignal(SERVED, "Done", heard::add);
    assertThat(reply(SERVED.getAll()))
        .isEqualTo(BusValues.of(Map.of("Percent", 40.0, "Reason", "é")));
    assertThat(outcome(bus, SERVED.set("Percent", "d", 1))).asString().contains("ReadOnly");
    assertThat(outcome(bus, SERVED.get("Colour"))).asString().contains("UnknownProperty");
    percent = 50;
    service.announceProperties(served);
    service.announceProperties(served);
    service.emit(served, "Done", 7);
    until(() -> heard.size() == 2);
    assertThat(heard)
        .containsExactly(BusValues.of(NAME, Map.of("Percent", 50.0), List.of()), BusValues.of(7L));
    assertThat(reply(SERVED.get("Percent")).number(0)).isEqualTo(50);
  }

  @Test
  void introspectionLeadsFromTheRootToEachMember() {
    serve(table().method("Step", "a{sv}i", "b", BusRequest::reply));
    String type = "org.freedesktop.DBus.Introspectable";
    assertThat(reply(new BusObject(NAME, "/", type).method("Introspect")).text(0))
        .contains("<node name=\"org\"/>");
    assertThat(reply(new BusObject(NAME, SERVED.path(), type).method("Introspect")).text(0))
        .contains("<arg type=\"a{sv}\" direction=\"in\"/><arg type=\"i\" direction=\"in\"/>")
        .contains("<property name=\"Percent\" type=\"d\" access=\"read\"/>");
  }

  @Test
  void aNameThatIsTakenIsRefusedAndOursComesBackWithTheBus() throws Exception {
    serve(table());
    List<String> refusals = new ArrayList<>();
    try (Bus second = rig.connect()) {
      second.own(NAME, refusals::add);
      until(() -> !refusals.isEmpty());
    }
    assertThat(refusals).containsExactly("another program owns " + NAME);
    List<Boolean> owned = new ArrayList<>();
    bus.onOwner(NAME, owned::add);
    until(() -> owned.size() == 1);
    rig.stop();
    rig.start();
    until(() -> owned.size() == 3);
    assertThat(reply(SERVED.get("Percent")).number(0)).isEqualTo(40);
  }

  @Test
  void withNoBusCallsFailAndNoNameHasAnOwner() {
    try (Bus absent = Bus.at(loop, address() + "-absent")) {
      List<Boolean> owned = new ArrayList<>();
      absent.onOwner(NAME, owned::add);
      assertThat(outcome(absent, DRIVER.method("GetId"))).asString().contains("Disconnected");
      until(() -> !owned.isEmpty());
      assertThat(owned).containsExactly(false);
    }
  }
}
