package nitsd.linux;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Does work that can block, one piece at a time and in order, on a thread that starts with the
 * first piece. Its methods belong to the loop's thread, which is also where the results arrive.
 */
public final class WorkQueue {
  private final Loop loop;
  private final String name;
  private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
  private final Queue<Runnable> results = new ConcurrentLinkedQueue<>();
  private final ReentrantLock working = new ReentrantLock();
  private final Runnable deliver = this::deliver;
  private @Nullable Worker worker;
  private volatile Runnable cleanUp = () -> {};
  private boolean closed;

  public WorkQueue(Loop loop, String name) {
    this.loop = loop;
    this.name = name;
  }

  public <T> void submit(Supplier<T> work, Consumer<T> done) {
    waiting.add(
        () -> {
          T result = work.get();
          results.add(() -> done.accept(result));
        });
    if (worker != null) {
      worker.wake();
    } else if (!closed) {
      worker = loop.worker(name, new Steps());
    }
  }

  /**
   * Does what is left here and now, for a caller that is about to end.
   *
   * @return false if the piece under way did not end within the time, so that the rest is undone
   */
  public boolean finish(long patienceMs) {
    try {
      if (!working.tryLock(patienceMs, TimeUnit.MILLISECONDS)) {
        return false;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
    try {
      while (runNext() || !results.isEmpty()) {
        deliver();
      }
      return true;
    } finally {
      working.unlock();
    }
  }

  /** Drops the work that has not begun and all results. {@code last} runs after what has begun. */
  public void close(Runnable last) {
    closed = true;
    waiting.clear();
    if (worker == null) {
      last.run();
      return;
    }
    cleanUp = last;
    worker.stop();
  }

  private boolean runNext() {
    Runnable next = waiting.poll();
    if (next != null) {
      next.run();
    }
    return next != null;
  }

  private void deliver() {
    for (Runnable result = results.poll(); result != null; result = results.poll()) {
      if (!closed) {
        result.run();
      }
    }
  }

  private final class Steps implements Job {
    @Override
    public long step() {
      working.lock();
      try {
        if (!runNext()) {
          return WHEN_WOKEN;
        }
      } finally {
        working.unlock();
      }
      loop.post(deliver);
      return waiting.isEmpty() ? WHEN_WOKEN : 0;
    }

    @Override
    public void end() {
      cleanUp.run();
    }
  }
}
