package nitsd.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nitsd.control.Protocol;
import nitsd.daemon.Daemon;
import nitsd.daemon.DaemonEnvironment;
import nitsd.daemon.DaemonRig;
import nitsd.desktop.tray.TrayItem;
import nitsd.linux.Bus;
import nitsd.linux.BusCall;
import nitsd.linux.BusInterface;
import nitsd.linux.BusObject;
import nitsd.linux.BusValues;
import nitsd.linux.Log;
import nitsd.linux.Notifier;
import nitsd.linux.PrivateBus;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The tray between the daemon and a stand-in for a host, on a real dbus-daemon. */
class TrayTest {
  @RegisterExtension final PrivateBus bus = new PrivateBus();
  private final List<String> registered = new ArrayList<>();
  private Daemon daemon;
  private Tray tray;
  private Bus host;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    DaemonEnvironment environment =
        new DaemonEnvironment(
            bus.loop(), DaemonRig.laptop(folder).root(), Log.silent(), false, Optional.empty());
    daemon = Daemon.start(environment, null, new Notifier(bus.loop(), name -> null));
    tray = new Tray(bus.loop(), Log.silent(), Protocol.socket(folder), bus.connect(), bus::connect);
    tray.configure(true, false);
    startHost();
    bus.until(() -> registered.size() == 1);
    untilRow("automatic, in 100 lux");
  }

  @AfterEach
  void stop() {
    if (daemon != null) {
      tray.close();
      daemon.close();
    }
  }

  @Test
  void clicksAndScrollingReachTheDaemonAndTheMenuFollows() {
    click("Pause for an hour");
    untilRow("paused");
    click("Pause for an hour");
    untilRow("automatic");
    int before = Integer.parseInt(label(rows().get(0)).split(" ", -1)[0]);
    click("Automatic brightness");
    untilRow("manual");
    call(item().method("Scroll", "is", 240, "Vertical"));
    untilRow(before + 10 + " %, manual");
  }

  @Test
  void aTrayThatRestartsGetsTheItemAgain() {
    host.close();
    startHost();
    bus.until(() -> registered.size() == 2);
    assertThat(rows()).isNotEmpty();
  }

  @Test
  void aHiddenItemLeavesTheBus() {
    List<Boolean> owned = new ArrayList<>();
    host.onOwner(registered.get(0), owned::add);
    bus.until(() -> owned.contains(true));
    tray.configure(false, false);
    bus.until(() -> owned.contains(false));
    tray.configure(true, false);
    bus.until(() -> registered.size() == 2);
    assertThat(rows()).isNotEmpty();
  }

  @Test
  void aProblemChangesTheIconAndTheMenuButAsksForNoAttention() {
    Object icon = call(item().get("IconPixmap")).values();
    tray.gone();
    assertThat(rows()).anyMatch(row -> label(row).equals("Problem: the daemon is not running"));
    assertThat((Object) call(item().get("IconPixmap")).values()).isNotEqualTo(icon);
    assertThat(call(item().get("Status")).text(0)).isEqualTo("Active");
  }

  private void startHost() {
    host = bus.connect();
    host.export(
        new BusInterface(TrayItem.WATCHER.path(), TrayItem.WATCHER.interfaceName())
            .method(
                "RegisterStatusNotifierItem",
                "s",
                "",
                call -> {
                  registered.add(call.arguments().text(0));
                  call.reply();
                }));
    host.own(TrayItem.WATCHER.service(), refusal -> startHost());
  }

  private BusObject item() {
    return new BusObject(registered.get(0), "/StatusNotifierItem", "org.kde.StatusNotifierItem");
  }

  private BusObject menu() {
    return new BusObject(registered.get(0), "/MenuBar", "com.canonical.dbusmenu");
  }

  private List<BusValues> rows() {
    BusValues children = call(menu().method("GetLayout", "iias", 0, -1, List.of())).list(1).list(2);
    return children.values().stream().map(row -> new BusValues((List<?>) row)).toList();
  }

  private static String label(BusValues row) {
    return String.valueOf(((Map<?, ?>) row.values().get(1)).get("label"));
  }

  private void untilRow(String text) {
    long limitMs = bus.loop().nowMs() + 60_000;
    while (!label(rows().get(0)).contains(text)) {
      assertThat(bus.loop().nowMs()).as("the time to show %s", text).isLessThan(limitMs);
    }
  }

  private void click(String label) {
    BusValues row =
        rows().stream().filter(each -> label(each).equals(label)).findAny().orElseThrow();
    call(
        menu()
            .method("Event", "isvu", row.integer(0), "clicked", new BusValues.Variant("i", 0), 0));
  }

  private BusValues call(BusCall call) {
    List<Object> outcome = new ArrayList<>();
    host.call(call, outcome::add, outcome::add);
    bus.until(() -> !outcome.isEmpty());
    assertThat(outcome.get(0)).isInstanceOf(BusValues.class);
    return (BusValues) outcome.get(0);
  }
}
