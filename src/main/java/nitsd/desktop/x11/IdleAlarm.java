package nitsd.desktop.x11;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Consumer;

/** Idleness from an alarm on the SYNC extension's IDLETIME counter: no polling, no input seen. */
final class IdleAlarm {
  private static final int INITIALIZE = 0;
  private static final int LIST_SYSTEM_COUNTERS = 1;
  private static final int CREATE_ALARM = 8;
  private static final int DESTROY_ALARM = 11;
  private static final int VERSION_3_1 = 3 | (1 << 8);
  private static final int COUNTER_VALUE_TEST_AND_DELTA = 0b11101;
  private static final int AT_LEAST = 2;
  private static final int AT_MOST = 3;

  private final X11Protocol server;
  private final X11Protocol.Extension sync;
  private final int counter;
  private final Consumer<Boolean> observer;
  private int alarm;
  private int afterMs;
  private boolean idle;

  private IdleAlarm(
      X11Protocol server, X11Protocol.Extension sync, int counter, Consumer<Boolean> observer) {
    this.server = server;
    this.sync = sync;
    this.counter = counter;
    this.observer = observer;
  }

  static Optional<IdleAlarm> open(X11Protocol server, Consumer<Boolean> observer) {
    return server
        .extension("SYNC")
        .flatMap(
            sync ->
                server
                    .ask(sync.opcode(), INITIALIZE, VERSION_3_1)
                    .flatMap(version -> server.ask(sync.opcode(), LIST_SYSTEM_COUNTERS))
                    .flatMap(IdleAlarm::idleCounter)
                    .map(counter -> new IdleAlarm(server, sync, counter, observer)));
  }

  /** Each entry is an id, 8 bytes of resolution, the name's length and the name. */
  private static Optional<Integer> idleCounter(ByteBuffer list) {
    int at = X11Protocol.REPLY_DATA;
    for (int i = 0; i < list.getInt(8); i++) {
      int length = list.getChar(at + 12);
      if (new String(X11Protocol.slice(list, at + 14, length), US_ASCII).equals("IDLETIME")) {
        return Optional.of(list.getInt(at));
      }
      at += X11Protocol.padded(14 + length);
    }
    return Optional.empty();
  }

  void watch(int newAfterMs) {
    afterMs = newAfterMs;
    idle = false;
    arm();
  }

  void handle(int type, ByteBuffer event) {
    if (type == sync.firstEvent() + 1 && event.getInt(4) == alarm) {
      idle = !idle;
      observer.accept(idle);
      arm();
    }
  }

  /** With a delta of 0 an alarm rings once, and at once if its test already holds. */
  private void arm() {
    if (alarm != 0) {
      server.tell(sync.opcode(), DESTROY_ALARM, alarm);
    }
    alarm = afterMs == 0 ? 0 : server.newId();
    if (alarm != 0) {
      int value = idle ? afterMs - 1 : afterMs;
      int test = idle ? AT_MOST : AT_LEAST;
      int[] words = {alarm, COUNTER_VALUE_TEST_AND_DELTA, counter, 0, value, test, 0, 0};
      server.tell(sync.opcode(), CREATE_ALARM, words);
    }
  }
}
