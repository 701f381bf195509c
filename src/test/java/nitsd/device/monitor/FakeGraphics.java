package nitsd.device.monitor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import nitsd.device.FakeLaptop;
import nitsd.linux.Call;
import nitsd.linux.Errno;
import nitsd.linux.VirtualKernel;

/** A graphics card in a laptop of plain files, with monitors on its I2C buses. */
public final class FakeGraphics {
  public static final String CARD = "/sys/devices/pci0000:00/0000:00:02.0";

  /** The bus of each transfer so far. */
  public final List<Integer> transfers = new ArrayList<>();

  /** Sees every call to the kernel, on any file. */
  public Consumer<Call> beforeCall = call -> {};

  private final FakeLaptop laptop;
  private final Map<Integer, FakeMonitor> monitors = new HashMap<>();
  private final Set<Integer> edidOnly = new HashSet<>();
  private final Map<Integer, Integer> addresses = new HashMap<>();
  private VirtualKernel kernel;

  public FakeGraphics(FakeLaptop laptop) {
    this.laptop = laptop;
  }

  /** Answers the transfers that this kernel is asked for. */
  public void serve(VirtualKernel served) {
    kernel = served;
    monitors.values().stream().filter(Objects::nonNull).forEach(FakeMonitor::forgetTime);
    kernel.letJobsHang();
    kernel.inject(this::answer);
  }

  public static String connector(String port) {
    return CARD + "/drm/card0/card0-" + port;
  }

  /** Adds a bus under a folder of sysfs. */
  public FakeGraphics bus(String parent, int number, String name) {
    laptop.write(parent + "/i2c-" + number + "/name", name).write("/dev/i2c-" + number, "");
    return this;
  }

  /** Plugs the monitor into a connector whose ddc link leads to this bus. */
  public FakeGraphics hdmi(String port, int bus, FakeMonitor monitor) {
    bus(CARD, bus, "i915 gmbus dpc");
    laptop.link(connector(port) + "/ddc", CARD + "/i2c-" + bus);
    return wire(bus, monitor).show(port, monitor.edid);
  }

  /** Plugs the monitor into a dock, whose bus no connector links to. */
  public FakeGraphics dock(String port, int bus, FakeMonitor monitor) {
    return bus(CARD, bus, "DPMST").wire(bus, monitor).show(port, monitor.edid);
  }

  public FakeGraphics wire(int bus, FakeMonitor monitor) {
    monitors.put(bus, monitor);
    return this;
  }

  /** A dock's bus on which the monitor gives its EDID and nothing else. */
  public FakeGraphics deadBus(int bus, FakeMonitor monitor) {
    edidOnly.add(bus);
    return bus(CARD, bus, "DPMST").wire(bus, monitor);
  }

  /** Makes the connector connected, with this EDID. */
  public FakeGraphics show(String port, byte[] edid) {
    laptop.write(connector(port) + "/edid", "");
    try {
      Files.write(laptop.root().path(connector(port) + "/edid"), edid);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    laptop.connector(connector(port));
    return this;
  }

  public FakeGraphics unplug(String port) {
    laptop.write(connector(port) + "/status", "disconnected").write(connector(port) + "/edid", "");
    return this;
  }

  private Integer answer(Call call) {
    beforeCall.accept(call);
    int at = call.path().indexOf("/dev/i2c-");
    if (at < 0 || !List.of("ioctl", "read", "write").contains(call.name())) {
      return null;
    }
    int bus = Integer.parseInt(call.path().substring(at + "/dev/i2c-".length()));
    if (call.name().equals("ioctl")) {
      addresses.put(bus, (int) call.bytes()[3]);
      return 0;
    }
    transfers.add(bus);
    return transfer(bus, call.name().equals("read"), call.bytes());
  }

  private int transfer(int bus, boolean reads, byte[] bytes) {
    FakeMonitor monitor = monitors.get(bus);
    if (monitor != null && addresses.get(bus) == 0x50) {
      if (reads) {
        System.arraycopy(monitor.edid, 0, bytes, 0, bytes.length);
      } else if (bytes.length != 1) {
        throw new AssertionError("a write that could alter the EDID");
      }
      return bytes.length;
    }
    if (monitor == null || edidOnly.contains(bus)) {
      return -Errno.ENXIO;
    }
    while (monitor.fault == FakeMonitor.Fault.HANGS) {
      kernel.hang(1000);
    }
    long nowMs = kernel.monotonicMs();
    return reads ? monitor.read(nowMs, bytes) : monitor.write(nowMs, bytes);
  }
}
