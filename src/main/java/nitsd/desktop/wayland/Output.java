package nitsd.desktop.wayland;

import java.nio.ByteBuffer;
import nitsd.desktop.display.GammaRamps;
import nitsd.linux.Loop;
import nitsd.night.Matrix;

/**
 * One output's gamma control. Only one client can hold it, so we hold it only while there is a tint
 * to show. When it is let go, the compositor puts its own calibration back.
 */
final class Output {
  private static final int MAX_VERSION = 4;
  private static final int OUTPUT_RELEASE = 0;
  private static final int OUTPUT_NAME = 4;
  private static final int GET_GAMMA_CONTROL = 0;
  private static final int SET_GAMMA = 0;
  private static final int CONTROL_DESTROY = 1;
  private static final int GAMMA_SIZE = 0;
  private static final int MAX_LEVELS = 1 << 20;
  private static final long ANSWER_MS = 1000;
  private static final long FIRST_RETRY_MS = 2000;
  private static final long MAX_RETRY_MS = 30_000;

  private enum State {
    FREE,
    ASKING,
    HELD,
    RESTING
  }

  private final WaylandProtocol wire;
  private final Runnable changed;
  private final Loop.Timer timer;
  private final int id;
  private final boolean releasable;
  private String name;
  private State state = State.FREE;
  private int control;
  private byte[] linear = {};
  private Matrix shown = Matrix.IDENTITY;
  private boolean refused;
  private long retryMs = FIRST_RETRY_MS;

  Output(WaylandProtocol wire, Loop loop, int registry, int global, int version, Runnable changed) {
    this.wire = wire;
    this.changed = changed;
    timer = loop.timer(this::onTimer);
    name = "output " + global;
    releasable = version >= 3;
    id = wire.bind(registry, global, "wl_output", Math.min(version, MAX_VERSION), this::onOutput);
  }

  String name() {
    return name;
  }

  boolean isRefused() {
    return refused;
  }

  boolean isAsking() {
    return state == State.ASKING;
  }

  void show(int gammaControls, Matrix matrix) {
    if (matrix.equals(Matrix.IDENTITY)) {
      letGo();
    } else if (state == State.FREE) {
      state = State.ASKING;
      control = wire.create(this::onControl);
      wire.send(gammaControls, GET_GAMMA_CONTROL, control, id);
      timer.after(ANSWER_MS);
    } else if (state == State.HELD && !matrix.equals(shown)) {
      shown = matrix;
      wire.sendFile(control, SET_GAMMA, GammaRamps.render(matrix, linear));
    }
  }

  void tryAgain() {
    if (state == State.RESTING) {
      retryMs = FIRST_RETRY_MS;
      enter(State.FREE);
    }
  }

  void letGo() {
    enter(State.FREE);
    refused = false;
    retryMs = FIRST_RETRY_MS;
  }

  void unplugged() {
    letGo();
    if (releasable) {
      wire.destroy(id, OUTPUT_RELEASE);
    }
  }

  private void onOutput(int opcode, ByteBuffer arguments) {
    if (opcode == OUTPUT_NAME) {
      name = WaylandProtocol.string(arguments);
    }
  }

  private void onControl(int opcode, ByteBuffer arguments) {
    int levels = opcode == GAMMA_SIZE ? arguments.getInt() : 0;
    refused = levels < 2 || levels > MAX_LEVELS;
    if (refused) {
      // The rival may quit, or the output may only be switched off.
      enter(State.RESTING);
      timer.after(retryMs);
      retryMs = Math.min(2 * retryMs, MAX_RETRY_MS);
    } else {
      timer.cancel();
      state = State.HELD;
      linear = GammaRamps.linear(levels);
    }
    changed.run();
  }

  /**
   * Before 0.17, wlroots answers a second client with silence and throws the first one out. Asking
   * again there would be a fight, so silence is not retried until the user asks.
   */
  private void onTimer() {
    refused = true;
    enter(state == State.ASKING ? State.RESTING : State.FREE);
    changed.run();
  }

  /** Enters a state in which there is no control. */
  private void enter(State next) {
    if (state == State.ASKING || state == State.HELD) {
      wire.destroy(control, CONTROL_DESTROY);
    }
    timer.cancel();
    shown = Matrix.IDENTITY;
    state = next;
  }
}
