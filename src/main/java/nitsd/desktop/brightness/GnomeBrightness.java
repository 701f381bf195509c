package nitsd.desktop.brightness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import nitsd.control.DesktopDisplay;
import nitsd.control.DesktopDisplay.Source;
import nitsd.linux.Bus;
import nitsd.linux.BusObject;
import nitsd.linux.BusValues;

/**
 * GNOME Shell from 49, through our extension. The shell's own interface will not do: there the
 * slider is a bias that can be neither read nor reset, and that puts up to half of the range out of
 * reach.
 */
public final class GnomeBrightness implements DesktopBrightness {
  private static final String SERVICE = "org.nitsd.ShellBrightness1";
  private static final BusObject EXTENSION =
      new BusObject(SERVICE, "/org/nitsd/ShellBrightness1", SERVICE);

  /** A shell that has this name owns the level. */
  private static final String SHELL = "org.gnome.Shell.Brightness";

  private final Bus bus;
  private final Supplier<String> enableExtension;
  private boolean shellOwnsLevel;
  private boolean extensionRuns;

  /** The supplier enables the extension if it may, and says why it is not running yet. */
  public GnomeBrightness(Bus bus, Supplier<String> enableExtension) {
    this.bus = bus;
    this.enableExtension = enableExtension;
  }

  @Override
  public void watch(Listener listener) {
    bus.onSignal(EXTENSION, "DisplaysChanged", values -> listener.displaysChanged());
    bus.onSignal(
        EXTENSION,
        "Changed",
        change -> listener.changed(change.text(0), change.number(1), source(change.text(2))));
    bus.onOwner(
        SERVICE,
        owned -> {
          extensionRuns = owned;
          tell(listener);
        });
    bus.onOwner(
        SHELL,
        owned -> {
          shellOwnsLevel = owned;
          tell(listener);
        });
  }

  private void tell(Listener listener) {
    if (extensionRuns) {
      listener.displaysChanged();
    } else {
      listener.unavailable(shellOwnsLevel ? Optional.of(enableExtension.get()) : Optional.empty());
    }
  }

  private static Source source(String word) {
    return switch (word) {
      case "key" -> Source.KEY;
      case "slider" -> Source.SLIDER;
      default -> Source.OTHER;
    };
  }

  @Override
  public void list(Consumer<List<DesktopDisplay>> listed, Consumer<String> failed) {
    bus.call(EXTENSION.method("ListDisplays"), reply -> listed.accept(read(reply.list(0))), failed);
  }

  private static List<DesktopDisplay> read(BusValues rows) {
    List<DesktopDisplay> displays = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      BusValues row = rows.list(i);
      DesktopDisplay.Range range =
          new DesktopDisplay.Range((int) row.integer(4), (int) row.integer(5));
      displays.add(
          new DesktopDisplay(
              row.text(0), row.text(1), row.flag(2), row.number(3), Optional.of(range)));
    }
    return displays;
  }

  @Override
  public void set(String display, double fraction, Runnable done, Consumer<String> failed) {
    bus.call(EXTENSION.method("SetFraction", "sd", display, fraction), reply -> done.run(), failed);
  }

  /** Mutter writes through logind, and then waits for udev to tell it what it wrote. */
  @Override
  public long stepIntervalMs() {
    return 40;
  }
}
