package nitsd.desktop.tray;

import static nitsd.linux.BusRequest.ERROR;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import nitsd.control.Message;
import nitsd.linux.Bus;
import nitsd.linux.BusInterface;
import nitsd.linux.BusRequest;
import nitsd.linux.BusValues;
import nitsd.linux.BusValues.Variant;

/** A flat menu, served as com.canonical.dbusmenu. The root has id 0, and the rows count from 1. */
final class TrayMenu {
  static final String PATH = "/MenuBar";

  private static final String LAYOUT = "(ia{sv}av)";
  private static final String UPDATED = "ItemsPropertiesUpdated";
  private static final int REVISION = 1;

  private final Bus bus;
  private final Consumer<Message> daemon;
  private final BusInterface served;
  private List<MenuRow> rows;

  TrayMenu(Bus bus, List<MenuRow> rows, Consumer<Message> daemon) {
    this.bus = bus;
    this.rows = rows;
    this.daemon = daemon;
    served =
        new BusInterface(PATH, "com.canonical.dbusmenu")
            .property("Version", "u", () -> 3)
            .property("Status", "s", () -> "normal")
            .property("TextDirection", "s", () -> "ltr")
            .property("IconThemePath", "as", List::of)
            .method("GetLayout", "iias", "u" + LAYOUT, this::getLayout)
            .method("GetGroupProperties", "aias", "a(ia{sv})", this::getGroupProperties)
            .method("GetProperty", "is", "v", this::getProperty)
            .method("Event", "isvu", "", this::event)
            .method("EventGroup", "a(isvu)", "ai", this::eventGroup)
            .method("AboutToShow", "i", "b", call -> call.reply(false))
            .method("AboutToShowGroup", "ai", "aiai", call -> call.reply(List.of(), List.of()))
            .signal(UPDATED, "a(ia{sv})a(ias)")
            .signal("LayoutUpdated", "ui");
    bus.export(served);
  }

  /** The rows must be as many as before. */
  void show(List<MenuRow> next) {
    List<Object> changed = new ArrayList<>();
    for (int i = 0; i < next.size(); i++) {
      if (!next.get(i).properties().equals(rows.get(i).properties())) {
        changed.add(List.of(i + 1, next.get(i).properties()));
      }
    }
    rows = next;
    if (!changed.isEmpty()) {
      bus.emit(served, UPDATED, changed, List.of());
    }
  }

  private void getLayout(BusRequest call) {
    long id = call.arguments().integer(0);
    List<Variant> children = new ArrayList<>();
    if (id == 0 && call.arguments().integer(1) != 0) {
      for (int row = 1; row <= rows.size(); row++) {
        children.add(new Variant(LAYOUT, List.of(row, properties(row), List.of())));
      }
    }
    call.reply(REVISION, List.of(id, properties(id), children));
  }

  /** No ids stand for all rows. */
  private void getGroupProperties(BusRequest call) {
    List<?> ids = call.arguments().list(0).values();
    List<Object> found = new ArrayList<>();
    for (long id = 0; id <= rows.size(); id++) {
      if (ids.isEmpty() || ids.contains(id)) {
        found.add(List.of(id, properties(id)));
      }
    }
    call.reply(found);
  }

  private void getProperty(BusRequest call) {
    Variant value = properties(call.arguments().integer(0)).get(call.arguments().text(1));
    if (value == null) {
      call.fail(ERROR + "InvalidArgs", "the row has no such property");
    } else {
      call.reply(value);
    }
  }

  private void event(BusRequest call) {
    handle(call.arguments());
    call.reply();
  }

  private void eventGroup(BusRequest call) {
    BusValues events = call.arguments().list(0);
    for (int i = 0; i < events.size(); i++) {
      handle(events.list(i));
    }
    call.reply(List.of());
  }

  private void handle(BusValues event) {
    long id = event.integer(0);
    if (isRow(id) && event.text(1).equals("clicked")) {
      rows.get((int) id - 1).request().ifPresent(daemon);
    }
  }

  private Map<String, Variant> properties(long id) {
    if (id == 0) {
      return Map.of("children-display", new Variant("s", "submenu"));
    }
    return isRow(id) ? rows.get((int) id - 1).properties() : Map.of();
  }

  private boolean isRow(long id) {
    return id >= 1 && id <= rows.size();
  }
}
