package nitsd.daemon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import nitsd.control.DesktopDisplay;
import nitsd.device.monitor.MonitorInfo;

/** Which of the desktop's displays each monitor is. Plasma tells no more than a label. */
final class DesktopMonitors {
  private final Map<MonitorInfo, DesktopDisplay> matched = new HashMap<>();
  private final List<MonitorInfo> monitors;
  private final List<DesktopDisplay> offered;

  DesktopMonitors(List<MonitorInfo> plugged, List<DesktopDisplay> displays) {
    monitors = new ArrayList<>(plugged);
    offered = new ArrayList<>(displays);
    offered.removeIf(DesktopDisplay::internal);
    match((monitor, display) -> display.id().equals(monitor.port().replace("HDMI-A-", "HDMI-")));
    match((monitor, display) -> lower(display.label()).endsWith(lower(monitor.edid().model())));
    match((monitor, display) -> monitors.size() == 1 && offered.size() == 1);
  }

  Optional<DesktopDisplay> displayOf(MonitorInfo monitor) {
    return Optional.ofNullable(matched.get(monitor));
  }

  /** Whether the desktop drives some monitor that could be this one. */
  boolean isInDoubt(MonitorInfo monitor) {
    return !matched.containsKey(monitor) && !offered.isEmpty();
  }

  /** Twins with one label are paired in the order in which they are listed. */
  private void match(BiPredicate<MonitorInfo, DesktopDisplay> fits) {
    for (MonitorInfo monitor : List.copyOf(monitors)) {
      Optional<DesktopDisplay> found =
          offered.stream().filter(display -> fits.test(monitor, display)).findFirst();
      if (found.isPresent()) {
        matched.put(monitor, found.get());
        monitors.remove(monitor);
        offered.remove(found.get());
      }
    }
  }

  private static String lower(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }
}
