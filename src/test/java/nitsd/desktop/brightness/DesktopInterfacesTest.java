package nitsd.desktop.brightness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nitsd.control.DesktopDisplay;
import nitsd.linux.Bus;
import nitsd.linux.BusInterface;
import nitsd.linux.BusValues;
import nitsd.linux.PrivateBus;
import nitsd.linux.VirtualKernel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** On a real bus, against stand-ins that say what the real desktops were seen to say. */
class DesktopInterfacesTest implements DesktopBrightness.Listener {
  private static final String KDE = "org.kde.ScreenBrightness";
  private static final String EXTENSION = "org.nitsd.ShellBrightness1";

  @RegisterExtension final PrivateBus rig = new PrivateBus();
  private final List<String> heard = new ArrayList<>();
  private final List<BusValues> calls = new ArrayList<>();
  private final VirtualKernel clock = new VirtualKernel();
  private int brightness = 2500;

  @AfterEach
  void stop() {
    clock.close();
  }

  @Override
  public void displaysChanged() {
    heard.add("displays");
  }

  @Override
  public void unavailable(Optional<String> problem) {
    heard.add(problem.orElse("none"));
  }

  @Override
  public void changed(String display, double fraction, DesktopDisplay.Source source) {
    heard.add(display + " " + fraction + " " + source);
  }

  private List<DesktopDisplay> list(DesktopBrightness desktop) {
    List<List<DesktopDisplay>> lists = new ArrayList<>();
    desktop.list(lists::add, Assertions::fail);
    rig.until(() -> !lists.isEmpty());
    return lists.get(0);
  }

  private BusInterface plasmaDisplay(String name, String label, boolean internal) {
    return new BusInterface("/org/kde/ScreenBrightness/" + name, KDE + ".Display")
        .property("Label", "s", () -> label)
        .property("IsInternal", "b", () -> internal)
        .property("Brightness", "i", () -> brightness)
        .property("MaxBrightness", "i", () -> 10_000)
        .method(
            "SetBrightnessWithContext",
            "ius",
            "",
            request -> {
              calls.add(request.arguments());
              request.reply();
            });
  }

  @Test
  void plasmaIsSetWithoutItsIndicatorAndSaysWhoElseSetIt() {
    BusInterface root =
        new BusInterface("/org/kde/ScreenBrightness", KDE)
            .property("DisplaysDBusNames", "as", () -> List.of("display0", "display3"))
            .signal("BrightnessChanged", "siss");
    Bus powerDevil = rig.connect();
    powerDevil.export(root);
    powerDevil.export(plasmaDisplay("display0", "Built-in Screen", true));
    powerDevil.export(plasmaDisplay("display3", "A monitor", false));
    PlasmaBrightness plasma = new PlasmaBrightness(rig.loop(), rig.connect());
    plasma.watch(this);
    rig.until(() -> heard.contains("none"));
    powerDevil.own(KDE, Assertions::fail);
    rig.until(() -> heard.contains("displays"));
    assertThat(list(plasma))
        .containsExactly(
            new DesktopDisplay("display0", "Built-in Screen", true, 0.25, Optional.empty()),
            new DesktopDisplay("display3", "A monitor", false, 0.25, Optional.empty()));

    heard.clear();
    plasma.set("display0", 0.4732, () -> heard.add("done"), Assertions::fail);
    rig.until(() -> !heard.isEmpty());
    assertThat(calls).containsExactly(BusValues.of(4732L, 1L, "nitsd"));
    powerDevil.emit(root, "BrightnessChanged", "display0", 4732, ":1.9", "nitsd");
    powerDevil.emit(root, "BrightnessChanged", "display0", 5000, "(internal)", "brightness_key");
    powerDevil.emit(
        root, "BrightnessChanged", "display0", 3000, "(internal)", "profile_brightness");
    powerDevil.emit(root, "BrightnessChanged", "display3", 2000, ":1.20", "");
    powerDevil.emit(root, "BrightnessChanged", "display0", 1000, "", "");
    rig.until(() -> heard.size() == 5);
    powerDevil.close();
    rig.until(() -> heard.contains("none"));
    assertThat(heard)
        .containsExactly(
            "done",
            "display0 0.5 KEY",
            "display0 0.3 POWER",
            "display3 0.2 SLIDER",
            "display0 0.1 OTHER",
            "none");
  }

  @Test
  void aMonitorThatPlasmaListsAtFullIsLeftOutUntilItsLevelIsReadOrTimeHasPassed() {
    BusInterface root =
        new BusInterface("/org/kde/ScreenBrightness", KDE)
            .property("DisplaysDBusNames", "as", () -> List.of("panel", "read", "bright"))
            .signal("BrightnessChanged", "siss");
    Bus powerDevil = rig.connect();
    powerDevil.export(root);
    for (String name : List.of("panel", "read", "bright")) {
      powerDevil.export(plasmaDisplay(name, name, name.equals("panel")));
    }
    powerDevil.own(KDE, Assertions::fail);
    brightness = 10_000;
    PlasmaBrightness plasma = new PlasmaBrightness(clock.loop(), rig.connect());
    plasma.watch(this);
    rig.until(() -> heard.contains("displays"));
    assertThat(list(plasma)).extracting(DesktopDisplay::id).containsExactly("panel");

    heard.clear();
    powerDevil.emit(root, "BrightnessChanged", "read", 5000, "", "");
    rig.until(() -> !heard.isEmpty());
    assertThat(heard).containsExactly("displays");
    assertThat(list(plasma)).extracting(DesktopDisplay::id).containsExactly("panel", "read");

    heard.clear();
    clock.advance(15_000);
    assertThat(heard).contains("displays");
    assertThat(list(plasma)).hasSize(3);
  }

  /** Phosh and GNOME 49 both have the shell's name, and GNOME 48 has neither. */
  @Test
  void gnomeIsDrivenOnlyThroughTheExtension() {
    new GnomeBrightness(rig.connect(), () -> "not loaded").watch(this);
    rig.until(() -> heard.size() == 2);
    assertThat(heard).containsOnly("none");
    Bus shell = rig.connect();
    shell.own("org.gnome.Shell.Brightness", Assertions::fail);
    rig.until(() -> heard.contains("not loaded"));

    BusInterface extension =
        new BusInterface("/org/nitsd/ShellBrightness1", EXTENSION)
            .method(
                "ListDisplays",
                "",
                "a(ssbdii)",
                request -> request.reply(List.of(List.of("eDP-1", "Panel", true, 0.5, 192, 19200))))
            .signal("Changed", "sds");
    shell.export(extension);
    shell.own(EXTENSION, Assertions::fail);
    rig.until(() -> heard.contains("displays"));
    assertThat(list(new GnomeBrightness(rig.connect(), () -> "")))
        .containsExactly(
            new DesktopDisplay(
                "eDP-1", "Panel", true, 0.5, Optional.of(new DesktopDisplay.Range(192, 19200))));
    shell.emit(extension, "Changed", "eDP-1", 0.55, "key");
    rig.until(() -> heard.contains("eDP-1 0.55 KEY"));
  }
}
