package nitsd.device.monitor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.device.backlight.Connector;
import nitsd.linux.Kernel;
import nitsd.linux.Sysfs;

/**
 * Finds monitors and their buses in sysfs, with no transfer on any bus. It starts from the
 * connectors, and never from the list of buses: a stray transfer can hang a graphics card.
 */
public final class MonitorDiscovery {
  /** A card's buses that no connector links to, and on which it is safe to look for an EDID. */
  private static final List<String> SEARCHABLE = List.of("DPMST", "NVIDIA i2c adapter");

  /** Each of DisplayLink's cards has one connector and one bus, which serves no EDID. */
  private static final List<String> DISPLAY_LINK = List.of("DisplayLink I2C Adapter");

  /** Never used, even if a connector links to one. */
  private static final List<String> FORBIDDEN =
      List.of(
          "SMBus",
          "AMDGPU SMU",
          "AMDGPU DM i2c OEM bus",
          "Synopsys DesignWare",
          "soc:i2cdsi",
          "smu",
          "mac-io",
          "u4");

  private MonitorDiscovery() {}

  /** The external outputs that may have a monitor. This never waits for the graphics driver. */
  public static List<Connector> outputs(Sysfs sysfs) {
    List<Connector> outputs = new ArrayList<>();
    for (Path entry : sysfs.list("/sys/class/drm")) {
      String name = Sysfs.name(entry);
      if (name.startsWith("card") && name.contains("-") && !name.contains("-Writeback-")) {
        Connector connector = Connector.at(sysfs, Sysfs.resolved(entry));
        // NVIDIA's driver can call an output in use disconnected.
        if (!connector.internal() && (connector.connected() || !connector.reportsPower())) {
          outputs.add(connector);
        }
      }
    }
    return outputs;
  }

  /** The monitors on these outputs. Reading an EDID waits while the driver probes its outputs. */
  public static List<MonitorInfo> monitors(Sysfs sysfs, List<Connector> outputs) {
    List<MonitorInfo> monitors = new ArrayList<>();
    for (Connector output : outputs) {
      edid(sysfs, output).ifPresent(edid -> monitors.add(describe(sysfs, output, edid, monitors)));
    }
    return monitors;
  }

  private static MonitorInfo describe(
      Sysfs sysfs, Connector output, Edid edid, List<MonitorInfo> earlier) {
    List<Integer> own = ownBuses(sysfs, output);
    if (!own.isEmpty()) {
      return new MonitorInfo(output, edid, own, true, 0);
    }
    List<Integer> shared = named(sysfs, output.gpu(), SEARCHABLE);
    long twins =
        earlier.stream().filter(it -> it.edid().equals(edid) && it.buses().equals(shared)).count();
    return new MonitorInfo(output, edid, shared, false, (int) twins);
  }

  /** DisplayPort's own channel comes first. Its ddc link serves a passive HDMI adapter. */
  private static List<Integer> ownBuses(Sysfs sysfs, Connector output) {
    List<Path> adapters = new ArrayList<>(sysfs.list(output.folder()));
    adapters.add(Sysfs.resolved(output.folder().resolve("ddc")));
    List<Integer> buses =
        adapters.stream()
            .filter(adapter -> isAdapter(adapter) && !hasName(sysfs, adapter, FORBIDDEN))
            .map(MonitorDiscovery::number)
            .distinct()
            .toList();
    return buses.isEmpty() ? named(sysfs, output.gpu(), DISPLAY_LINK) : buses;
  }

  private static List<Integer> named(Sysfs sysfs, Path card, List<String> names) {
    return sysfs.list(card).stream()
        .filter(adapter -> isAdapter(adapter) && hasName(sysfs, adapter, names))
        .map(MonitorDiscovery::number)
        .toList();
  }

  private static boolean isAdapter(Path folder) {
    return Sysfs.name(folder).matches("i2c-\\d{1,6}");
  }

  private static int number(Path adapter) {
    return Integer.parseInt(Sysfs.name(adapter).substring("i2c-".length()));
  }

  private static boolean hasName(Sysfs sysfs, Path adapter, List<String> starts) {
    String name = sysfs.text(adapter.resolve("name"));
    return starts.stream().anyMatch(name::startsWith);
  }

  private static Optional<Edid> edid(Sysfs sysfs, Connector output) {
    Kernel kernel = sysfs.kernel();
    int fd = kernel.open(output.folder().resolve("edid"), Kernel.O_RDONLY | Kernel.O_NONBLOCK);
    if (fd < 0) {
      return Optional.empty();
    }
    byte[] block = new byte[Edid.BYTES];
    int length = kernel.pread(fd, block);
    kernel.close(fd);
    return length == block.length ? Edid.parse(block) : Optional.empty();
  }
}
