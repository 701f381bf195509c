package nitsd.daemon;

import java.util.Optional;
import nitsd.linux.Bus;
import nitsd.linux.BusInterface;
import nitsd.linux.Loop;

/** The daemon's name and objects on the system bus. */
final class BusServer implements Displays.Observer {
  static final String NAME = "org.nitsd.Brightness1";
  static final String PATH = "/org/nitsd/Brightness1";

  private final Bus bus;
  private final Loop.Timer announcement;
  private final BusInterface main = new BusInterface(PATH, NAME);
  private final BusProperties properties;

  BusServer(
      DaemonEnvironment environment,
      Bus bus,
      Displays displays,
      StatusReplies replies,
      RequestRouter router) {
    this.bus = bus;
    announcement = environment.loop().timer(this::announce);
    properties = new BusProperties(environment, replies, displays.main(), this::announceSoon);
    properties.addTo(main);
    BusMethods methods = new BusMethods(environment, new BusCallers(bus, router), this::announce);
    methods.addTo(main, Optional.empty());
    bus.export(main);
    bus.export(methods.launcher(PATH, NAME + ".Launcher"));
    bus.own(
        NAME,
        refusal ->
            environment
                .log()
                .warn(
                    "not on the system bus ("
                        + refusal
                        + "). Is "
                        + NAME
                        + ".conf installed in /usr/share/dbus-1/system.d?"));
  }

  @Override
  public void decided(DisplayController display) {
    devicesChanged();
  }

  /** All that changes in one turn of the loop makes one signal. */
  @Override
  public void devicesChanged() {
    properties.expire();
    announceSoon();
  }

  private void announceSoon() {
    if (!announcement.isSet()) {
      announcement.after(0);
    }
  }

  private void announce() {
    bus.announceProperties(main);
    properties.expire();
    announcement.cancel();
  }
}
