package nitsd.desktop;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import nitsd.control.Message;
import nitsd.desktop.tray.TrayContent;
import nitsd.desktop.tray.TrayItem;
import nitsd.linux.Bus;
import nitsd.linux.Log;
import nitsd.linux.Loop;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an icon in the tray while there is a tray and the user wants one. At other times it does
 * not watch the daemon, and so costs nothing.
 */
final class Tray implements DaemonLink.Listener, AutoCloseable {
  private final Loop loop;
  private final Log log;
  private final Path socket;
  private final Supplier<Bus> newBus;
  private Optional<Message> status = Optional.empty();
  private boolean hasHost;
  private boolean wanted;
  private boolean nightLight;
  private @Nullable DaemonLink daemon;
  private @Nullable Bus itemBus;
  private @Nullable TrayItem item;

  /**
   * @param newBus connects to the session bus again, since an item leaves the tray only with its
   *     connection
   */
  Tray(Loop loop, Log log, Path socket, Bus bus, Supplier<Bus> newBus) {
    this.loop = loop;
    this.log = log;
    this.socket = socket;
    this.newBus = newBus;
    bus.onOwner(
        TrayItem.WATCHER.service(),
        owned -> {
          hasHost = owned;
          openOrClose();
        });
  }

  void configure(boolean isWanted, boolean isNightLightOn) {
    if (isWanted == wanted && isNightLightOn == nightLight) {
      return;
    }
    wanted = isWanted;
    nightLight = isNightLightOn;
    openOrClose();
    if (item != null) {
      show();
    }
  }

  @Override
  public void connected() {
    send(Message.request("watch"));
  }

  @Override
  public void received(Message result) {
    if (result.has("reason")) {
      status = Optional.of(result);
      show();
    }
  }

  /** A restart of the daemon is not worth showing. */
  @Override
  public void disconnected() {}

  @Override
  public void gone() {
    status = Optional.empty();
    show();
  }

  @Override
  public void close() {
    if (daemon != null) {
      daemon.close();
    }
    if (itemBus != null) {
      itemBus.close();
    }
    daemon = null;
    itemBus = null;
    item = null;
  }

  private void openOrClose() {
    if (!(wanted && hasHost)) {
      close();
    } else if (daemon == null) {
      // The companion's own link already says when the daemon is away.
      daemon = new DaemonLink(loop, Log.silent(), socket, this);
    }
  }

  private void show() {
    TrayContent content = new TrayContent(status, nightLight);
    if (item != null) {
      item.show(content);
    } else {
      itemBus = newBus.get();
      item = new TrayItem(itemBus, log, content, this::send);
    }
  }

  private void send(Message request) {
    if (daemon != null) {
      daemon.forget(request.text("command"));
      daemon.tell(request);
    }
  }
}
