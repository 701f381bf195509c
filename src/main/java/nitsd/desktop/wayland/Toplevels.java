package nitsd.desktop.wayland;

import java.nio.ByteBuffer;
import nitsd.desktop.display.DisplayServerListener;
import org.jspecify.annotations.Nullable;

/** Focus from wlr-foreign-toplevel-management. Titles arrive too, and are never decoded. */
final class Toplevels implements WaylandProtocol.Handler {
  private static final int NEW_TOPLEVEL = 0;
  private static final int APP_ID = 1;
  private static final int STATE = 4;
  private static final int DONE = 5;
  private static final int CLOSED = 6;
  private static final int DESTROY = 7;
  private static final int ACTIVATED = 2;

  private final WaylandProtocol wire;
  private final DisplayServerListener observer;
  private @Nullable Window focused;

  Toplevels(WaylandProtocol wire, DisplayServerListener observer) {
    this.wire = wire;
    this.observer = observer;
  }

  @Override
  public void on(int opcode, ByteBuffer arguments) {
    if (opcode == NEW_TOPLEVEL) {
      int id = arguments.getInt();
      wire.adopt(id, new Window(id));
    }
  }

  private final class Window implements WaylandProtocol.Handler {
    private final int id;
    private String app = "";
    private boolean activated;

    Window(int id) {
      this.id = id;
    }

    @Override
    public void on(int opcode, ByteBuffer arguments) {
      switch (opcode) {
        case APP_ID -> app = WaylandProtocol.string(arguments);
        case STATE -> {
          activated = false;
          for (int states = arguments.getInt() / 4; states > 0; states--) {
            activated |= arguments.getInt() == ACTIVATED;
          }
        }
        case DONE -> report();
        case CLOSED -> {
          activated = false;
          report();
          wire.destroy(id, DESTROY);
        }
        default -> {}
      }
    }

    private void report() {
      if (activated || equals(focused)) {
        focused = activated ? this : null;
        observer.focused(activated ? app : "");
      }
    }
  }
}
