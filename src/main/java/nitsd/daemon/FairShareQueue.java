package nitsd.daemon;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import nitsd.linux.Loop;

/**
 * The requests of the users who are not at the seat. They take turns by user, one request in a turn
 * of the loop, and together get at most a fifth of the loop's time.
 */
final class FairShareQueue {
  static final int MAX_WAITING_PER_USER = 64;
  private static final int REST_FACTOR = 4;

  private final Loop loop;
  private final Loop.Timer next;

  /** The user who has waited longest is first. */
  private final Map<Integer, Deque<Runnable>> waiting = new LinkedHashMap<>();

  private long restUntilMs;

  FairShareQueue(Loop loop) {
    this.loop = loop;
    next = loop.timer(this::serveOne);
  }

  /** False if this user has too many waiting already. */
  boolean add(int uid, Runnable request) {
    Deque<Runnable> own = waiting.computeIfAbsent(uid, unused -> new ArrayDeque<>());
    if (own.size() >= MAX_WAITING_PER_USER) {
      return false;
    }
    own.add(request);
    if (!next.isSet()) {
      next.at(restUntilMs);
    }
    return true;
  }

  private void serveOne() {
    Map.Entry<Integer, Deque<Runnable>> first = waiting.entrySet().iterator().next();
    int uid = first.getKey();
    Deque<Runnable> own = first.getValue();
    Runnable request = own.remove();
    waiting.remove(uid);
    if (!own.isEmpty()) {
      waiting.put(uid, own);
    }
    long startMs = loop.nowMs();
    request.run();
    restUntilMs = loop.nowMs() + REST_FACTOR * (loop.nowMs() - startMs);
    if (!waiting.isEmpty()) {
      next.at(restUntilMs);
    }
  }
}
