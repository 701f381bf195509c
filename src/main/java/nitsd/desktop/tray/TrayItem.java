package nitsd.desktop.tray;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import nitsd.control.Message;
import nitsd.linux.Bus;
import nitsd.linux.BusInterface;
import nitsd.linux.BusObject;
import nitsd.linux.BusRequest;
import nitsd.linux.Log;

/**
 * A StatusNotifierItem. It stays in the tray until its bus is closed, and never asks for attention.
 */
public final class TrayItem {
  public static final BusObject WATCHER =
      new BusObject(
          "org.kde.StatusNotifierWatcher",
          "/StatusNotifierWatcher",
          "org.kde.StatusNotifierWatcher");

  private static final String TITLE = "Screen brightness";
  private static final List<Integer> ICON_SIZES = List.of(22, 48);

  private final Bus bus;
  private final Consumer<Message> daemon;
  private final TrayMenu menu;
  private final BusInterface served;
  private final ScrollSteps scrolling = new ScrollSteps();
  private TrayContent content;
  private List<?> pixmaps;

  /**
   * @param daemon takes the requests that clicks and scrolling make
   */
  public TrayItem(Bus bus, Log log, TrayContent first, Consumer<Message> daemon) {
    this.bus = bus;
    this.daemon = daemon;
    content = first;
    pixmaps = pixmaps(first.icon());
    menu = new TrayMenu(bus, first.rows(), daemon);
    // With no Activate method, a host shows the menu for either button.
    served =
        new BusInterface("/StatusNotifierItem", "org.kde.StatusNotifierItem")
            .property("Id", "s", () -> "nitsd")
            .property("Category", "s", () -> "Hardware")
            .property("Status", "s", () -> "Active")
            .property("Title", "s", () -> TITLE)
            .property("IconName", "s", () -> "")
            .property("IconPixmap", "a(iiay)", () -> pixmaps)
            .property(
                "ToolTip", "(sa(iiay)ss)", () -> List.of("", List.of(), TITLE, content.toolTip()))
            .property("ItemIsMenu", "b", () -> true)
            .property("Menu", "o", () -> TrayMenu.PATH)
            .method("Scroll", "is", "", this::scroll)
            .signal("NewIcon", "")
            .signal("NewToolTip", "");
    bus.export(served);
    String name = "org.kde.StatusNotifierItem-" + ProcessHandle.current().pid() + "-1";
    Consumer<String> refused = error -> log.warn("no tray icon: " + error);
    bus.own(name, refused);
    bus.call(WATCHER.method("RegisterStatusNotifierItem", "s", name), registered -> {}, refused);
  }

  public void show(TrayContent next) {
    TrayContent before = content;
    content = next;
    menu.show(next.rows());
    if (!next.icon().equals(before.icon())) {
      pixmaps = pixmaps(next.icon());
      bus.emit(served, "NewIcon");
    }
    if (!next.toolTip().equals(before.toolTip())) {
      bus.emit(served, "NewToolTip");
    }
  }

  private void scroll(BusRequest call) {
    int steps = scrolling.of(call.arguments().integer(0), call.arguments().text(1));
    for (int i = 0; i < Math.abs(steps); i++) {
      daemon.accept(Message.request(steps > 0 ? "up" : "down"));
    }
    call.reply();
  }

  private static List<?> pixmaps(TrayIcon icon) {
    List<Object> pixmaps = new ArrayList<>();
    for (int size : ICON_SIZES) {
      pixmaps.add(List.of(size, size, icon.pixels(size)));
    }
    return pixmaps;
  }
}
