package nitsd.device.monitor;

import static nitsd.device.monitor.FakeGraphics.CARD;
import static nitsd.device.monitor.FakeGraphics.connector;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import nitsd.device.FakeLaptop;
import nitsd.linux.Errno;
import nitsd.linux.Sysfs;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a connector in sysfs to the bus on which its monitor answers. */
class MonitorDiscoveryTest {
  private final VirtualKernel kernel = new VirtualKernel();
  private final FakeMonitor alpha = new FakeMonitor("Alpha", 1, 40, 100);
  private FakeLaptop laptop;
  private FakeGraphics card;
  private Sysfs sysfs;

  @BeforeEach
  void build(@TempDir Path folder) {
    laptop = new FakeLaptop(folder);
    card = new FakeGraphics(laptop).bus(CARD, 0, "AMDGPU SMU 0").bus(CARD, 1, "SMBus I801 adapter");
    card.serve(kernel);
    sysfs = new Sysfs(kernel, laptop.root());
  }

  @AfterEach
  void theDecoysSawNothingAndNoBusIsLeftOpen() {
    assertThat(card.transfers).doesNotContain(0, 1);
    assertThat(kernel.descriptors()).noneMatch(path -> path.contains("/dev/i2c-"));
    kernel.close();
  }

  private List<MonitorInfo> found() {
    return MonitorDiscovery.monitors(sysfs, MonitorDiscovery.outputs(sysfs));
  }

  private MonitorLink link(int index) {
    return new MonitorLink(sysfs, new TransferGate(kernel), found().get(index));
  }

  private int level(int index) {
    return link(index).exchange(OptionalInt.empty()).level().orElseThrow().level();
  }

  private MonitorProblem problem() {
    return link(0).exchange(OptionalInt.of(90)).problem().orElseThrow();
  }

  @Test
  void lookingSendsNothingAndPassesOverPanelsAndEmptyPorts() {
    card.hdmi("eDP-1", 2, alpha).hdmi("HDMI-A-1", 3, alpha).hdmi("HDMI-A-2", 4, alpha);
    card.unplug("HDMI-A-2");
    assertThat(found()).extracting(MonitorInfo::port).containsExactly("HDMI-A-1");
    assertThat(card.transfers).isEmpty();
  }

  @Test
  void displayPortUsesItsOwnChannelAndItsLinkOnlyForAPassiveAdapter() {
    card.hdmi("DP-1", 2, alpha).bus(connector("DP-1"), 7, "AUX B/DDI B/PHY B");
    assertThat(level(0)).isEqualTo(40);

    card.transfers.clear();
    card.wire(7, alpha).wire(2, null);
    assertThat(level(0)).isEqualTo(40);
    assertThat(card.transfers).containsOnly(7);
  }

  @Test
  void aRaspberryPiHasNoPciCardAndABusNamedForItsAddress() {
    String output = "/sys/devices/platform/gpu/drm/card1/card1-HDMI-A-1";
    card.show("DP-9", alpha.edid).bus("/sys/devices/platform/soc", 20, "fef04500.i2c");
    laptop.connector(output).link(output + "/ddc", "/sys/devices/platform/soc/i2c-20");
    laptop.link(output + "/edid", connector("DP-9") + "/edid").remove("/sys/class/drm/card0-DP-9");
    card.wire(20, alpha);
    assertThat(level(0)).isEqualTo(40);
  }

  @Test
  void aDockIsSearchedByEdidPastADeadBusAndAnotherMonitor() {
    FakeMonitor beta = new FakeMonitor("Beta", 2, 70, 100);
    card.deadBus(5, alpha).dock("DP-4", 6, beta).dock("DP-3", 7, alpha);
    assertThat(List.of(level(0), level(1))).containsExactly(40, 70);
  }

  @Test
  void twinsOnOneDockGetABusEach() {
    card.deadBus(5, alpha)
        .dock("DP-3", 6, alpha)
        .dock("DP-4", 7, new FakeMonitor("Alpha", 1, 70, 100));
    assertThat(List.of(level(0), level(1))).containsExactly(40, 70);
  }

  @Test
  void aDockThatHasSwappedItsBusesIsSearchedAgainBeforeAWrite() {
    FakeMonitor beta = new FakeMonitor("Beta", 2, 40, 100);
    card.dock("DP-3", 6, alpha).dock("DP-4", 7, beta);
    MonitorLink link = link(0);
    link.exchange(OptionalInt.empty());
    card.wire(6, beta).wire(7, alpha);
    link.exchange(OptionalInt.of(90));
    assertThat(List.of(alpha.level, beta.level)).containsExactly(90, 40);
  }

  @Test
  void nvidiasMonitorIsFoundThoughItsConnectorIsCalledDisconnectedAndOff() {
    laptop.write("/sys/bus/pci/drivers/nvidia/bind", "");
    laptop.link(CARD + "/driver", "/sys/bus/pci/drivers/nvidia");
    card.show("DP-1", alpha.edid).bus(CARD, 4, "NVIDIA i2c adapter 1 at 1:00.0");
    laptop.write(connector("DP-1") + "/status", "disconnected");
    laptop.write(connector("DP-1") + "/dpms", "Off");
    assertThat(found().get(0).hasPower(sysfs)).isTrue();
    assertThat(problem()).isEqualTo(MonitorProblem.NO_NVIDIA_BUS);

    card.bus(CARD, 5, "NVIDIA i2c adapter 3 at 1:00.0").wire(5, alpha);
    assertThat(level(0)).isEqualTo(40);
  }

  @Test
  void displayLinksOneBusIsUsedWithoutReadingAnEdid() {
    card.show("DVI-I-1", alpha.edid).bus(CARD, 4, "DisplayLink I2C Adapter").wire(4, alpha);
    assertThat(level(0)).isEqualTo(40);
    assertThat(card.transfers).hasSize(2);
  }

  @Test
  void aLinkToAForbiddenBusIsNotFollowed() {
    card.show("HDMI-A-1", alpha.edid);
    laptop.link(connector("HDMI-A-1") + "/ddc", CARD + "/i2c-0");
    assertThat(problem()).isEqualTo(MonitorProblem.NO_BUS);
  }

  @Test
  void aModelThatIsKnownToBreakGetsNoTransfer() {
    card.hdmi("HDMI-A-1", 3, alpha).show("HDMI-A-1", FakeMonitor.edid(0x61a9, 13380, 1, "Mi", ""));
    assertThat(problem()).isEqualTo(MonitorProblem.UNSAFE);
    assertThat(card.transfers).isEmpty();
  }

  @Test
  void eachWayOfBeingShutOutHasItsOwnProblem() {
    card.hdmi("HDMI-A-1", 3, alpha);
    kernel.inject(call -> call.is("open", "/dev/i2c-3") ? -Errno.EPERM : null);
    assertThat(problem()).isEqualTo(MonitorProblem.DENIED);
    kernel.inject(call -> call.is("ioctl", "/dev/i2c-3") ? -Errno.EBUSY : null);
    assertThat(problem()).isEqualTo(MonitorProblem.CLAIMED);
    kernel.inject(call -> call.is("lock", "/dev/i2c-3") ? -Errno.EAGAIN : null);
    assertThat(problem()).isEqualTo(MonitorProblem.LOCKED);
    laptop.remove("/dev/i2c-3");
    assertThat(problem()).isEqualTo(MonitorProblem.NO_I2C_DEV);
  }

  @Test
  void theDdcciDriversBacklightIsUsedInPlaceOfTheBus() {
    card.hdmi("HDMI-A-1", 3, alpha);
    laptop.backlight("ddcci3", "raw", 100, 40);
    laptop.link(
        "/sys/class/backlight/ddcci3/actual_brightness", "/sys/class/backlight/ddcci3/brightness");
    assertThat(link(0).exchange(OptionalInt.of(90)).problem()).isEmpty();
    assertThat(laptop.level("ddcci3")).isEqualTo(90);
    assertThat(card.transfers).isEmpty();
  }
}
