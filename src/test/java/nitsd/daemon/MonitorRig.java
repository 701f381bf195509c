package nitsd.daemon;

import java.nio.file.Path;
import java.util.List;
import nitsd.control.Message;
import nitsd.device.FakeLaptop;
import nitsd.device.monitor.FakeGraphics;
import nitsd.device.monitor.FakeMonitor;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A laptop in 100 lux with two monitors: Alpha at 50 of 100, and Beta at 204 of 255. */
abstract class MonitorRig {
  static final int ALPHAS_BUS = 3;
  static final int BETAS_BUS = 4;

  final FakeMonitor alpha = new FakeMonitor("Alpha", 1, 50, 100);
  final FakeMonitor beta = new FakeMonitor("Beta", 2, 204, 255);
  FakeLaptop laptop;
  FakeGraphics card;
  DaemonRig rig;

  @BeforeEach
  void build(@TempDir Path folder) {
    laptop = DaemonRig.laptop(folder).write("/etc/nitsd/config.toml", "");
    card = new FakeGraphics(laptop);
    card.hdmi("HDMI-A-1", ALPHAS_BUS, alpha).hdmi("HDMI-A-2", BETAS_BUS, beta);
    start();
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  void start() {
    long wallMs = rig == null ? VirtualKernel.START_WALL_MS : rig.kernel.wallMs();
    rig =
        new DaemonRig(
            laptop,
            false,
            kernel -> {
              kernel.setWallMs(wallMs);
              card.serve(kernel);
            });
  }

  void restart() {
    stop();
    start();
    pass(10);
  }

  void pass(long seconds) {
    rig.kernel.advance(seconds * 1000);
  }

  void enable(String name) {
    rig.ask("{'command':'display','name':'" + name + "','enabled':true}");
    pass(5);
  }

  void configure(String toml) {
    laptop.write("/etc/nitsd/config.toml", toml);
    rig.ask("{'command':'reload'}");
    pass(5);
  }

  Message ask(String display, String fields) {
    return rig.ask("{'display':'" + display + "'," + fields + "}");
  }

  void set(String display, int percent) {
    ask(display, "'command':'set','percent':" + percent);
    pass(5);
  }

  Message row(String name) {
    return rig.ask("{'command':'displays'}").parts("displays").stream()
        .filter(row -> row.text("name").equals(name))
        .findFirst()
        .orElseThrow();
  }

  List<Message> lessons(String display) {
    return ask(display, "'command':'curve'").parts("lessons");
  }

  List<String> warnings() {
    return rig.kernel.logged().stream().filter(line -> line.startsWith("warning")).toList();
  }
}
