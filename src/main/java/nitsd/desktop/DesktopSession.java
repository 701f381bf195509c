package nitsd.desktop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import nitsd.desktop.brightness.DesktopBrightness;
import nitsd.desktop.brightness.GnomeBrightness;
import nitsd.desktop.brightness.PlasmaBrightness;
import nitsd.desktop.display.ColorBackend;
import nitsd.desktop.display.CombinedBackend;
import nitsd.desktop.display.DisplayServer;
import nitsd.desktop.display.DisplayServerListener;
import nitsd.desktop.display.NoColorBackend;
import nitsd.desktop.settings.AutoBrightnessSwitch;
import nitsd.desktop.settings.GnomeExtensionSwitch;
import nitsd.desktop.settings.GnomeNightLight;
import nitsd.desktop.settings.KdeNightLight;
import nitsd.desktop.settings.KwinEffectsBackend;
import nitsd.desktop.settings.NightLight;
import nitsd.desktop.settings.SettingsBackend;
import nitsd.desktop.wayland.WaylandDisplay;
import nitsd.desktop.x11.X11Display;
import nitsd.linux.Bus;
import nitsd.linux.Log;
import nitsd.linux.Loop;

/**
 * The user's session, as its environment describes it.
 *
 * @param env a variable's value, or the empty string
 */
public record DesktopSession(UnaryOperator<String> env, Choice choice) {
  /** The back end that the user asked for. */
  public enum Choice {
    AUTO,
    X11,
    WLR,
    GNOME,
    KDE
  }

  /** Wayland goes first, since Xwayland's gamma does not reach the screen. */
  DisplayServer connect(Loop loop, DisplayServerListener observer) throws IOException {
    String wayland = choice == Choice.X11 ? "" : env.apply("WAYLAND_DISPLAY");
    String x11 = choice == Choice.WLR ? "" : env.apply("DISPLAY");
    if (!wayland.isEmpty()) {
      try {
        return new WaylandDisplay(Path.of(runtimeFolder()).resolve(wayland), loop, observer);
      } catch (IOException e) {
        // A user's service manager keeps the variable from an earlier session.
        if (x11.isEmpty()) {
          throw e;
        }
      }
    }
    if (x11.isEmpty()) {
      throw new IOException(
          switch (choice) {
                case X11 -> "DISPLAY is not set";
                case WLR -> "WAYLAND_DISPLAY is not set";
                default -> "neither WAYLAND_DISPLAY nor DISPLAY is set";
              }
              + ". Run nitsd desktop inside your graphical session");
    }
    return new X11Display(x11, loop, observer);
  }

  /** GNOME and KDE would overwrite our gamma, so there we drive their own night light. */
  ColorBackend backend(
      DisplayServer display, ColorBackend compositor, Loop loop, Log log, Runnable changed) {
    ColorBackend gamma = display.gamma();
    // Some wlroots sessions call themselves GNOME to run its applications.
    if (choice == Choice.AUTO && gamma.name().equals("wlr")) {
      return gamma;
    }
    return nightLight()
        .<ColorBackend>map(
            own ->
                new CombinedBackend(
                    new SettingsBackend(own, stateFolder(), loop, log, changed), compositor))
        .orElse(gamma);
  }

  /** What shows the other effects beside the desktop's own night light. */
  ColorBackend compositorEffects(Loop loop, Bus bus, Log log, Runnable changed) {
    NightLight light = nightLight().orElse(null);
    if (light instanceof KdeNightLight) {
      return new KwinEffectsBackend(bus, stateFolder(), log, changed);
    }
    return light == null
        ? new NoColorBackend("the compositor has no colour effects")
        : new ShellMatrixBackend(loop, bus, new GnomeExtensionSwitch()::enable, changed);
  }

  Optional<NightLight> nightLight() {
    List<String> names = choice == Choice.AUTO ? DesktopKind.xdgNames(env) : List.of(choice.name());
    if (names.contains("KDE")) {
      return Optional.of(new KdeNightLight());
    }
    // GNOME Flashback has GNOME's settings but not its compositor, which does the tinting.
    return names.contains("GNOME") && !names.contains("GNOME-FLASHBACK")
        ? Optional.of(new GnomeNightLight())
        : Optional.empty();
  }

  /** The desktop's name for people, or the empty string. */
  String desktopName() {
    return DesktopKind.of(env)
        .map(DesktopKind::title)
        .orElse(env.apply("XDG_CURRENT_DESKTOP").split(":", -1)[0]);
  }

  /** Desktops that only borrow GNOME's settings, such as Budgie, name themselves beside it. */
  boolean isGnomeShell() {
    List<String> names = DesktopKind.xdgNames(env);
    return names.contains("GNOME")
        && Collections.disjoint(names, List.of("BUDGIE", "GNOME-FLASHBACK", "PHOSH", "SWAY"));
  }

  boolean isGreeter() {
    return DesktopKind.xdgNames(env).contains("GNOME-GREETER")
        || env.apply("XDG_SESSION_CLASS").equals("greeter");
  }

  /** The interface of a desktop that may own the level. On X11, Plasma follows the backlight. */
  Optional<DesktopBrightness> brightness(Loop loop, Bus bus) {
    DesktopKind kind = DesktopKind.of(env).orElse(null);
    if (kind == DesktopKind.GNOME) {
      return Optional.of(new GnomeBrightness(bus, new GnomeExtensionSwitch()::enable));
    }
    return kind == DesktopKind.PLASMA
            && !env.apply("WAYLAND_DISPLAY").isEmpty()
            && !env.apply("XDG_SESSION_TYPE").equals("x11")
        ? Optional.of(new PlasmaBrightness(loop, bus))
        : Optional.empty();
  }

  Optional<AutoBrightnessSwitch> autoBrightnessSwitch(Log log) {
    return DesktopKind.of(env)
        .map(
            kind ->
                new AutoBrightnessSwitch(
                    kind.title(), kind.autoBrightness(env), stateFolder(), log));
  }

  /** One file for each display: a user may have two sessions, but a display has one companion. */
  Path lockFile() {
    String wayland = env.apply("WAYLAND_DISPLAY");
    String display = wayland.isEmpty() ? env.apply("DISPLAY") : wayland;
    Path folder = runtimeFolder().isEmpty() ? stateFolder() : Path.of(runtimeFolder());
    return folder.resolve("nitsd-desktop-" + display.replaceAll("[^\\w.-]", "") + ".lock");
  }

  private String runtimeFolder() {
    return env.apply("XDG_RUNTIME_DIR");
  }

  private Path stateFolder() {
    String state = env.apply("XDG_STATE_HOME");
    String home = env.apply("HOME").isEmpty() ? System.getProperty("user.home") : env.apply("HOME");
    return state.isEmpty() ? Path.of(home, ".local/state/nitsd") : Path.of(state, "nitsd");
  }
}
