package nitsd.desktop.tray;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import nitsd.control.Message;
import nitsd.linux.BusValues.Variant;

/**
 * One row of the menu.
 *
 * @param properties by their names in dbusmenu
 * @param request what a click asks of the daemon
 */
record MenuRow(Map<String, Variant> properties, Optional<Message> request) {
  static final MenuRow SEPARATOR =
      new MenuRow(Map.of("type", new Variant("s", "separator")), Optional.empty());

  static MenuRow text(String label) {
    return labelled(label, Optional.empty()).enabledIf(false);
  }

  static MenuRow action(String label, Message request) {
    return labelled(label, Optional.of(request));
  }

  static MenuRow checkBox(String label, boolean checked, Message request) {
    return action(label, request)
        .with("toggle-type", "s", "checkmark")
        .with("toggle-state", "i", checked ? 1 : 0);
  }

  MenuRow enabledIf(boolean enabled) {
    return with("enabled", "b", enabled);
  }

  MenuRow shownIf(boolean shown) {
    return with("visible", "b", shown);
  }

  /** A single underscore would mark the next letter as the row's key. */
  private static MenuRow labelled(String label, Optional<Message> request) {
    return new MenuRow(Map.of("label", new Variant("s", label.replace("_", "__"))), request);
  }

  private MenuRow with(String name, String signature, Object value) {
    Map<String, Variant> more = new LinkedHashMap<>(properties);
    more.put(name, new Variant(signature, value));
    return new MenuRow(more, request);
  }
}
