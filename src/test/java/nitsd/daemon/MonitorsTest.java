package nitsd.daemon;

import static nitsd.device.FakeLaptop.KEY_UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import nitsd.control.Message;
import nitsd.device.FakeLaptop;
import nitsd.device.monitor.FakeGraphics;
import nitsd.device.monitor.FakeMonitor;
import nitsd.text.BadInput;
import org.junit.jupiter.api.Test;

/** Which monitors are driven, what they are called, and which requests and keys reach them. */
class MonitorsTest extends MonitorRig {
  @Test
  void aMonitorIsLeftAloneUntilItIsEnabledAndAgainOnceItIsDisabled() {
    rig.light(2000);
    laptop.press(KEY_UP);
    pass(5);
    assertThat(row("Alpha").text("state")).isEqualTo("left-alone");
    assertThatThrownBy(() -> set("Alpha", 10)).hasMessageContaining("nitsd display enable Alpha");
    assertThat(card.transfers).isEmpty();

    enable("hdmi-a-1");
    set("alpha", 10);
    assertThat(alpha.level).isEqualTo(10);
    assertThat(card.transfers).containsOnly(ALPHAS_BUS);

    rig.ask("{'command':'display','name':'Alpha','enabled':false}");
    card.transfers.clear();
    rig.light(1);
    restart();
    assertThat(card.transfers).isEmpty();
  }

  @Test
  void aWrongNameIsRefusedWithTheRightOnes() {
    assertThatThrownBy(() -> enable("Gamma"))
        .isInstanceOf(BadInput.class)
        .hasMessage("no display is called \"Gamma\"; there are: panel, Alpha, Beta");
    card.unplug("HDMI-A-2");
    pass(1);
    assertThatThrownBy(() -> set("Beta", 10)).hasMessage("Beta is not plugged in");
  }

  @Test
  void onlyRootAndTheUserAtTheSeatMayEnableOne() {
    rig.seat(DaemonRig.ALICE);
    String request = "{'command':'display','name':'Alpha','enabled':true}";
    assertThatThrownBy(() -> rig.askAs(DaemonRig.BOB, request)).hasMessageContaining("denied");
    assertThat(row("Alpha").flag("enabled")).isFalse();
    rig.askAs(DaemonRig.ALICE, request);
    assertThat(row("Alpha").flag("enabled")).isTrue();
  }

  @Test
  void theOnlyScreenIsDrivenUnaskedAndIsWhatRequestsMean() {
    try (DaemonRig.Peer watcher = rig.connect(0)) {
      watcher.ask("{'command':'watch'}");
      laptop.remove("/sys/class/backlight/" + FakeLaptop.PANEL);
      pass(5);
      assertThat(card.transfers).isEmpty();

      card.unplug("HDMI-A-2");
      pass(5);
      rig.ask("{'command':'set','percent':20}");
      pass(1);
      assertThat(alpha.level).isEqualTo(20);
      assertThat(watcher.lines())
          .last()
          .asString()
          .contains("\"display\":\"Alpha\"", "\"percent\":20");
    }
  }

  @Test
  void aMonitorDoesNotStandInForAPanelWhoseBacklightIsLate() {
    laptop.connector(FakeGraphics.connector("eDP-1"));
    laptop.remove("/sys/class/backlight/" + FakeLaptop.PANEL);
    card.unplug("HDMI-A-2");
    restart();
    assertThat(card.transfers).isEmpty();
  }

  @Test
  void lessonsAndTheChoiceFollowEachMonitorAcrossPortsAndRestarts() {
    enable("Alpha");
    enable("Beta");
    set("Alpha", 30);
    set("Beta", 60);
    rig.light(3000);
    assertThat(alpha.level).isGreaterThan(40);
    stop();
    card.hdmi("HDMI-A-1", ALPHAS_BUS, beta).hdmi("HDMI-A-2", BETAS_BUS, alpha);
    laptop.lux(100);
    start();
    pass(10);
    assertThat(row("Alpha").text("port")).isEqualTo("HDMI-A-2");
    assertThat(alpha.level).isBetween(27, 36);
    assertThat(beta.level).isBetween(146, 168);
    assertThat(lessons("panel")).isEmpty();
  }

  @Test
  void twinsAreToldApartBySerialNumberOrFailingThatByPort() {
    card.hdmi("HDMI-A-2", BETAS_BUS, new FakeMonitor("Alpha", 9, 50, 100));
    card.hdmi("HDMI-A-3", 5, new FakeMonitor("Alpha", 1, 50, 100));
    pass(1);
    assertThat(row("Alpha-2").text("serial")).isEqualTo("9");
    assertThat(row("Alpha-3").text("port")).isEqualTo("HDMI-A-3");

    card.unplug("HDMI-A-1").unplug("HDMI-A-2");
    restart();
    assertThat(row("Alpha-3").text("port")).isEqualTo("HDMI-A-3");
    card.hdmi("HDMI-A-1", ALPHAS_BUS, new FakeMonitor("Alpha", 9, 50, 100));
    card.hdmi("HDMI-A-2", BETAS_BUS, alpha);
    pass(1);
    assertThat(row("Alpha-2").text("port")).isEqualTo("HDMI-A-1");
    assertThat(row("Alpha").text("port")).isEqualTo("HDMI-A-2");
  }

  @Test
  void aRequestThatNamesNoDisplayMeansThePanelButKeysAndPausesReachAll() {
    enable("Alpha");
    rig.ask("{'command':'set','percent':30}");
    rig.ask("{'command':'boost'}");
    pass(60);
    assertThat(alpha.sets).isEmpty();

    laptop.press(KEY_UP);
    pass(5);
    assertThat(List.of(alpha.level, beta.level)).containsExactly(55, 204);
    assertThat(rig.status().number("percent")).isEqualTo(35);

    rig.ask("{'command':'pause'}");
    enable("Beta");
    rig.light(3000);
    assertThat(List.of(alpha.level, beta.level)).containsExactly(55, 204);
    ask("Alpha", "'command':'resume'");
    pass(5);
    assertThat(alpha.level).isGreaterThan(55);
    assertThat(rig.status().text("reason")).isEqualTo("paused");
  }

  @Test
  void underAShutLidAMonitorHoldsItsLevelAndKeysMoveItWithoutALesson() {
    enable("Alpha");
    laptop.lux(0);
    rig.kernel.advance(1500);
    laptop.lid(true);
    pass(120);
    assertThat(alpha.sets).isEmpty();

    laptop.press(KEY_UP);
    pass(5);
    Message reply = rig.ask("{'command':'up'}");
    pass(60);
    assertThat(reply.text("display")).isEqualTo("Alpha");
    assertThat(alpha.sets).containsExactly(55, 60);

    laptop.lux(3000).lid(false);
    pass(10);
    assertThat(alpha.level).isGreaterThan(60);
    assertThat(lessons("Alpha")).hasSize(1);
  }

  @Test
  void underAShutLidAMonitorFollowsARemovableSensorButNotABuiltInOne() {
    String port = "/sys/devices/pci0000:00/usb1/1-2";
    laptop.write(port + "/removable", "fixed").write(port + "/iio:device1/name", "usb-als");
    laptop.write(port + "/iio:device1/in_illuminance_input", 5000);
    laptop.link("/sys/bus/iio/devices/iio:device1", port + "/iio:device1");
    enable("Alpha");
    laptop.lid(true);
    pass(30);
    assertThat(alpha.sets).isEmpty();

    laptop.lid(false).write(port + "/removable", "removable");
    pass(30);
    laptop.lid(true).lux(0);
    pass(30);
    assertThat(alpha.sets).singleElement().matches(level -> level > 60);

    laptop.remove("/sys/bus/iio/devices/iio:device1");
    pass(30);
    assertThat(alpha.sets).hasSize(1);
    assertThat(rig.status().flag("sensor_covered")).isTrue();

    laptop.lux(100).lid(false);
    pass(30);
    assertThat(alpha.level).isBetween(45, 55);
  }

  @Test
  void theSensorNamedForAShutLidIsUsedOnceItIsThere() {
    configure("sensor.lid_shut_device = '/run/desk-lux'");
    enable("Alpha");
    laptop.lid(true).lux(0);
    pass(60);
    assertThat(alpha.sets).isEmpty();
    laptop.write("/run/desk-lux", 5000);
    pass(60);
    assertThat(alpha.sets).singleElement().matches(level -> level > 60);
  }

  @Test
  void aMonitorsRecordingNamesItAndOpensWithItsOwnSettings() {
    configure("panel.max_brightness = 0.5");
    enable("Alpha");
    List<String> rows = ask("Alpha", "'command':'record'").texts("rows");
    assertThat(rows).contains("display,Alpha").noneMatch(row -> row.contains("max_brightness"));
  }

  @Test
  void eachMonitorHasItsOwnFloorAndCeilingAndNotThePanelsLimits() {
    configure(
        "panel.min_brightness = 0.3\nbacklight.floor_percent = 28\nbacklight.scale = 1.6\n"
            + "[backlight.devices.Beta]\nfloor_percent = 40\nceiling_level = 230\n");
    enable("Alpha");
    enable("Beta");
    set("Alpha", 0);
    set("Beta", 0);
    assertThat(List.of(alpha.level, beta.level)).containsExactly(1, 102);
    set("Beta", 100);
    set("Alpha", 50);
    assertThat(List.of(alpha.level, beta.level)).containsExactly(50, 230);
  }

  @Test
  void aDdcciBacklightThatFollowsThePanelIsNotDrivenTwice() {
    laptop.backlight("ddcci" + ALPHAS_BUS, "raw", 100, 50);
    configure("backlight.follow = ['ddcci*']");
    assertThatThrownBy(() -> enable("Alpha")).hasMessageContaining("backlight ddcci3");
    rig.ask("{'command':'set','percent':100}");
    pass(10);
    assertThat(laptop.level("ddcci3")).isEqualTo(100);
    assertThat(card.transfers).isEmpty();
  }

  @Test
  void aDryRunTouchesNoBus() {
    enable("Alpha");
    stop();
    card.transfers.clear();
    rig = new DaemonRig(laptop, true, card::serve);
    rig.light(3000);
    assertThat(card.transfers).isEmpty();
  }

  @Test
  void aHoldOnAMonitorEndsWithTheDaemon() {
    enable("Alpha");
    DaemonRig.Peer holder = rig.connect(0);
    holder.ask("{'command':'hold','percent':90,'display':'Alpha'}");
    pass(5);
    assertThat(alpha.level).isEqualTo(90);
    stop();
    assertThat(alpha.level).isEqualTo(50);
    start();
  }

  @Test
  void aDamagedListIsSetAsideAndNoNameInItBecomesAPath() {
    stop();
    String file = "/var/lib/nitsd/monitors.json";
    laptop.write(file, laptop.read(file).replace("\"name\":\"Alpha\"", "\"name\":\"../x\""));
    start();
    assertThat(laptop.read(file + ".damaged")).contains("../x");
    assertThat(row("Alpha").text("port")).isEqualTo("HDMI-A-1");
  }
}
