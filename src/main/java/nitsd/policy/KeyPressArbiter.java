package nitsd.policy;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Makes one step of one press, whoever takes it.
 *
 * <p>A press may reach us from two devices, be answered by the desktop or the firmware, or be bound
 * to {@code nitsd up}. Until we know that nobody answers, a press waits a moment for someone's
 * write; once we know, it steps at once.
 */
public final class KeyPressArbiter {
  /** The kernel's own step comes 100 ms after the key, and a desktop's within about as long. */
  static final long WAIT_MS = 300;

  /** A write this soon after a press is the user's doing, even if we have stepped meanwhile. */
  static final long ANSWER_MS = 1_000;

  /** A second device reports the same press within this time. */
  static final long TWIN_MS = 200;

  /** A write or a command may overtake its own press by this much. */
  static final long EARLY_MS = 100;

  /** How long a compositor may take to start the command that a key is bound to. */
  static final long BINDING_MS = 500;

  /** The same once the keys are known to be bound, when a busy compositor is the likelier cause. */
  private static final long KNOWN_BINDING_MS = 5_000;

  private static final long REPEAT_MS = 100;
  private static final long REMEMBERED_MS = 10_000;
  private static final int MOST_REMEMBERED = 128;

  /** A desktop keeps quiet at its own ends of the scale, so one silence does not rule it out. */
  private static final int SILENCES_TO_FORGET = 3;

  private static final long LONG_AGO_MS = Long.MIN_VALUE / 2;

  /** What the presses come to. */
  public interface Outcome {
    /** Up (1) or down (-1) was pressed. Its answer may have overtaken it. */
    void pressed(int direction, boolean alreadyAnswered);

    /** Take one step up (1) or down (-1), and say whether the level changed. */
    boolean step(int direction);

    /** Somebody else has taken the step, to this level. */
    void answered(double brightness);

    /** A key other than up or down was pressed. Nobody else answers these. */
    void otherKey(BrightnessKey key);
  }

  private record Press(long atMs, int direction) {}

  private final Outcome outcome;
  private final Deque<Press> waiting = new ArrayDeque<>();

  /** Presses that a bound command may still arrive for. */
  private final Deque<Press> unclaimed = new ArrayDeque<>();

  private @Nullable KeyPress lastReported;
  private Press lastPress = new Press(LONG_AGO_MS, 0);
  private Press lastCommand = lastPress;
  private long lastRepeatMs = LONG_AGO_MS;
  private long answersUntilMs = LONG_AGO_MS;
  private long lastWriteMs = LONG_AGO_MS;
  private double lastWritten;
  private long waitMs = WAIT_MS;
  private long bindingMs = BINDING_MS;

  /** Unanswered presses to go before we stop waiting. */
  private int patience = 1;

  /** Whether we took the last press's step for want of an answer. */
  private boolean stepped;

  public KeyPressArbiter(Outcome outcome) {
    this.outcome = outcome;
  }

  /** A brightness key went down, or is being held. */
  public void press(long nowMs, KeyPress press) {
    if (isTwin(press)) {
      return;
    }
    lastReported = press;
    if (isUpOrDown(press)) {
      pressUpOrDown(nowMs, press.key() == BrightnessKey.UP ? 1 : -1, press.repeat());
    } else if (!press.repeat()) {
      outcome.otherKey(press.key());
    }
  }

  /** Only up and down are pressed so fast that one device's two reports are two presses. */
  private boolean isTwin(KeyPress press) {
    return lastReported != null
        && press.key() == lastReported.key()
        && !(isUpOrDown(press) && press.device().equals(lastReported.device()))
        && Math.abs(press.stampMs() - lastReported.stampMs()) <= TWIN_MS;
  }

  private static boolean isUpOrDown(KeyPress press) {
    return press.key() == BrightnessKey.UP || press.key() == BrightnessKey.DOWN;
  }

  private void pressUpOrDown(long nowMs, int direction, boolean repeat) {
    outcome.pressed(direction, nowMs - lastWriteMs <= EARLY_MS && nowMs > answersUntilMs);
    lastPress = new Press(nowMs, direction);
    answersUntilMs = nowMs + ANSWER_MS;
    stepped = false;
    if (follows(nowMs - EARLY_MS, direction, lastCommand)) {
      lastCommand = new Press(LONG_AGO_MS, 0);
      return;
    }
    remember(lastPress);
    if (nowMs - lastWriteMs <= EARLY_MS) {
      heardAnswer(lastWritten);
    } else if (patience > 0 && !repeat) {
      waiting.add(lastPress);
    } else if (patience == 0 && (!repeat || nowMs - lastRepeatMs >= REPEAT_MS)) {
      lastRepeatMs = nowMs;
      stepped = outcome.step(direction);
    }
  }

  /** {@code nitsd up} or {@code down}, from a process that started {@code ageMs} ago. */
  public void command(long nowMs, int direction, long ageMs) {
    for (Press press : unclaimed) {
      if (follows(nowMs - ageMs - bindingMs, direction, press)) {
        bindingMs = KNOWN_BINDING_MS;
        unclaimed.remove(press);
        if (waiting.remove(press)) {
          patience = 0;
          outcome.step(direction);
        }
        return;
      }
    }
    lastCommand = new Press(nowMs, direction);
    outcome.step(direction);
  }

  /** Somebody else set the backlight. Returns whether a key explains it. */
  public boolean written(long nowMs, double brightness, boolean byFirmwareKey) {
    lastWriteMs = nowMs;
    lastWritten = brightness;
    if (!byFirmwareKey && nowMs > answersUntilMs) {
      return false;
    }
    long tookMs = nowMs - lastPress.atMs();
    if (stepped && tookMs <= ANSWER_MS) {
      // The desktop is slow, and how slow varies with the machine's load.
      waitMs = ANSWER_MS;
    }
    // A desktop that animates its step goes on writing.
    answersUntilMs = Math.max(answersUntilMs, nowMs + EARLY_MS);
    heardAnswer(brightness);
    return true;
  }

  public long dueMs() {
    return waiting.isEmpty() ? Long.MAX_VALUE : waiting.getFirst().atMs() + waitMs;
  }

  /** Steps for the presses that nobody has answered in time. */
  public void tick(long nowMs) {
    while (dueMs() <= nowMs || (patience == 0 && !waiting.isEmpty())) {
      stepped = outcome.step(waiting.removeFirst().direction());
      if (stepped) {
        patience = Math.max(0, patience - 1);
      }
    }
  }

  /** Another user means another desktop, which may or may not answer. */
  public void forgetDesktop() {
    waiting.clear();
    patience = 1;
    waitMs = WAIT_MS;
    bindingMs = BINDING_MS;
  }

  private void heardAnswer(double brightness) {
    waiting.clear();
    patience = SILENCES_TO_FORGET;
    outcome.answered(brightness);
  }

  private void remember(Press press) {
    unclaimed.add(press);
    while (unclaimed.size() > MOST_REMEMBERED
        || unclaimed.getFirst().atMs() < press.atMs() - REMEMBERED_MS) {
      unclaimed.removeFirst();
    }
  }

  private static boolean follows(long sinceMs, int direction, Press other) {
    return other.direction() == direction && other.atMs() >= sinceMs;
  }
}
