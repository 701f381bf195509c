package nitsd.desktop.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nitsd.control.Message;
import nitsd.linux.Log;
import nitsd.store.StateFile;

/**
 * Changes a desktop's settings for a while. They outlast a session, so the user's values go to disk
 * before the first is changed. A setting that the user changes meanwhile is theirs again.
 */
final class BorrowedSettings {
  static final String ON = "true";
  static final String OFF = "false";

  private static final int FORMAT = 1;

  private final DesktopSettings settings;
  private final StateFile file;

  /** The user's value of each key that we have borrowed. */
  private final Map<String, String> theirs = new HashMap<>();

  /** What we left in each of those keys. It is missing while a write is under way. */
  private final Map<String, String> ours = new HashMap<>();

  /** Picks up where a crashed companion left off. */
  BorrowedSettings(DesktopSettings settings, Path path, Log log) {
    this.settings = settings;
    file = new StateFile(path, FORMAT, log::warn);
    if (file.load(json -> remember(new Message(json))).isEmpty()) {
      theirs.clear();
      ours.clear();
    }
  }

  private Message remember(Message stored) {
    for (Message key : stored.parts("borrowed")) {
      theirs.put(key.text("key"), key.text("theirs"));
      if (key.has("ours")) {
        ours.put(key.text("key"), key.text("ours"));
      }
    }
    return stored;
  }

  boolean isEmpty() {
    return theirs.isEmpty();
  }

  /** Whether the key is borrowed, and the user had it on. */
  boolean wasOn(String key) {
    return ON.equals(theirs.get(key));
  }

  /** The present values. Any that the user has changed are no longer borrowed. */
  Map<String, String> read() throws IOException {
    Map<String, String> present = settings.read();
    for (Map.Entry<String, String> left : List.copyOf(ours.entrySet())) {
      if (!left.getValue().equals(present.get(left.getKey()))) {
        theirs.remove(left.getKey());
        ours.remove(left.getKey());
      }
    }
    return present;
  }

  /** Of the wanted keys, {@code toggle} is the one that makes the others show. */
  void borrow(Map<String, String> wanted, Map<String, String> present, String toggle)
      throws IOException {
    for (String key : wanted.keySet()) {
      theirs.putIfAbsent(key, present.getOrDefault(key, ""));
    }
    write(wanted, present, toggle);
    ours.putAll(wanted);
    save();
  }

  void giveBack(Map<String, String> present, String toggle) throws IOException {
    write(theirs, present, toggle);
    theirs.clear();
    save();
  }

  /** The toggle goes on last and off first, so that nothing stray shows in between. */
  private void write(Map<String, String> values, Map<String, String> present, String toggle)
      throws IOException {
    ours.keySet().removeAll(values.keySet());
    save();
    List<String> keys = new ArrayList<>(values.keySet());
    if (keys.remove(toggle)) {
      keys.add(ON.equals(values.get(toggle)) ? keys.size() : 0, toggle);
    }
    for (String key : keys) {
      String value = values.get(key);
      if (value != null && !value.equals(present.get(key))) {
        settings.write(key, value);
      }
    }
    if (!settings.read().entrySet().containsAll(values.entrySet())) {
      throw new IOException("it did not keep the settings, as happens with no session bus");
    }
  }

  private void save() {
    List<Message> keys = new ArrayList<>();
    theirs.forEach(
        (key, value) ->
            keys.add(
                new Message().put("key", key).put("theirs", value).put("ours", ours.get(key))));
    file.save(new Message().putParts("borrowed", keys).json());
  }
}
