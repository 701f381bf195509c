package nitsd.linux;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The calls that wait for a reply, by their cookies. */
final class BusReplies {
  /** D-Bus's usual limit. */
  private static final long TIMEOUT_MS = 25_000;

  private record Waiting(long untilMs, Consumer<BusValues> replied, Consumer<String> failed) {}

  private final Loop loop;
  private final Loop.Timer timeout;
  private final Map<Long, Waiting> waiting = new LinkedHashMap<>();

  BusReplies(Loop loop) {
    this.loop = loop;
    timeout = loop.timer(this::expireOldest);
  }

  void expect(long cookie, Consumer<BusValues> replied, Consumer<String> failed) {
    waiting.put(cookie, new Waiting(loop.nowMs() + TIMEOUT_MS, replied, failed));
    schedule();
  }

  boolean expects(long cookie) {
    return waiting.containsKey(cookie);
  }

  void replied(long cookie, BusValues values) {
    Waiting call = waiting.remove(cookie);
    schedule();
    if (call != null) {
      try {
        call.replied().accept(values);
      } catch (BusValues.Mismatch e) {
        call.failed().accept("org.freedesktop.DBus.Error.InvalidSignature: " + e.getMessage());
      }
    }
  }

  void failed(long cookie, String error) {
    Waiting call = waiting.remove(cookie);
    schedule();
    if (call != null) {
      call.failed().accept(error);
    }
  }

  void failAll(String error) {
    List<Long> cookies = new ArrayList<>(waiting.keySet());
    cookies.forEach(cookie -> failed(cookie, error));
  }

  void clear() {
    waiting.clear();
    timeout.cancel();
  }

  private void expireOldest() {
    failed(waiting.keySet().iterator().next(), "org.freedesktop.DBus.Error.Timeout: no reply");
  }

  private void schedule() {
    if (waiting.isEmpty()) {
      timeout.cancel();
    } else {
      timeout.at(waiting.values().iterator().next().untilMs());
    }
  }
}
