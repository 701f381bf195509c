package nitsd.desktop.settings;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nitsd.desktop.display.ColorBackend;
import nitsd.linux.Bus;
import nitsd.linux.BusObject;
import nitsd.linux.Log;
import nitsd.night.ColorSettings;
import nitsd.night.ColorTransition;
import nitsd.night.Effect;

/**
 * Inversion, grayscale and saturation, by borrowing two of KWin's effects. Neither of them fades.
 */
public final class KwinEffectsBackend implements ColorBackend {
  static final BusObject KWIN = new BusObject("org.kde.KWin", "/KWin", "org.kde.KWin");

  private static final Pattern VERSION = Pattern.compile("KWin version: (\\d{1,3})\\.(\\d{1,3})");
  private static final String NO_MATRIX = "KWin has no effect for a white point or for dimming";

  /** What this KWin can show, and why it cannot show more. */
  private enum Support {
    ABSENT(Set.of(), "KWin does not answer"),
    NO_OPENGL(Set.of(), "KWin draws without OpenGL here, which its colour effects need"),
    INVERSION(Set.of(Effect.INVERT), "grayscale and saturation need Plasma 6.5, and " + NO_MATRIX),
    MONOCHROME(Set.of(Effect.INVERT, Effect.GRAYSCALE, Effect.SATURATION), NO_MATRIX);

    @SuppressWarnings("ImmutableEnumChecker") // It comes from Set.of.
    final Set<Effect> effects;

    final String limitation;

    Support(Set<Effect> effects, String limitation) {
      this.effects = effects;
      this.limitation = limitation;
    }
  }

  private final Bus bus;
  private final Log log;
  private final Runnable changed;
  private final BorrowedEffect inversion;
  private final BorrowedEffect filter;
  private Support support = Support.ABSENT;
  private boolean asking;

  /** Picks up where a crashed companion left off. */
  public KwinEffectsBackend(Bus bus, Path stateFolder, Log log, Runnable changed) {
    this(bus, new KwinInversion(), new KwinColorFilter(), stateFolder, log, changed);
  }

  KwinEffectsBackend(
      Bus bus,
      DesktopSettings invert,
      DesktopSettings colorFilter,
      Path stateFolder,
      Log log,
      Runnable changed) {
    this.bus = bus;
    this.log = log;
    this.changed = changed;
    inversion =
        new BorrowedEffect(
            "Invert",
            new BorrowedSettings(invert, stateFolder.resolve("kwin-invert.json"), log),
            KwinInversion.INVERTED);
    filter =
        new BorrowedEffect(
            "Color Blindness Correction",
            new BorrowedSettings(colorFilter, stateFolder.resolve("kwin-filter.json"), log),
            KwinColorFilter.LOADED);
    bus.onOwner(KWIN.service(), this::ownerChanged);
  }

  private void ownerChanged(boolean owned) {
    if (!owned) {
      found(Support.ABSENT);
      return;
    }
    asking = true;
    bus.call(
        KwinEffect.EFFECTS.method("isEffectSupported", "s", KwinInversion.EFFECT.name()),
        supported -> {
          if (supported.flag(0)) {
            askForVersion();
          } else {
            found(Support.NO_OPENGL);
          }
        },
        error -> found(Support.ABSENT));
  }

  /** An older KWin would take the monochrome mode for a correction of protanopia. */
  private void askForVersion() {
    bus.call(
        KWIN.method("supportInformation"),
        reply -> {
          Matcher version = VERSION.matcher(reply.text(0));
          boolean monochrome =
              version.find()
                  && 1000 * Integer.parseInt(version.group(1)) + Integer.parseInt(version.group(2))
                      >= 6005;
          found(monochrome ? Support.MONOCHROME : Support.INVERSION);
        },
        error -> found(Support.INVERSION));
  }

  private void found(Support latest) {
    support = latest;
    asking = false;
    tryAgain();
    changed.run();
  }

  @Override
  public String name() {
    return "kde";
  }

  @Override
  public Set<Effect> able() {
    return support.effects;
  }

  @Override
  public void show(ColorTransition scene, long nowMs) {
    ColorSettings color = scene.target().color();
    if (able().contains(Effect.INVERT)) {
      inversion.show(color.invert() ? KwinInversion.ON : Map.of());
    }
    if (able().contains(Effect.SATURATION)) {
      int percent = color.grayscale() ? 0 : color.saturation();
      filter.show(percent < 100 ? KwinColorFilter.saturation(percent) : Map.of());
    }
  }

  @Override
  public Optional<String> problem() {
    return inversion.problem().or(filter::problem);
  }

  @Override
  public Set<Effect> failing() {
    Set<Effect> failing = EnumSet.noneOf(Effect.class);
    inversion.problem().ifPresent(text -> failing.add(Effect.INVERT));
    filter.problem().ifPresent(text -> failing.addAll(Set.of(Effect.GRAYSCALE, Effect.SATURATION)));
    return failing;
  }

  @Override
  public Optional<String> limitation() {
    return Optional.of(support.limitation);
  }

  @Override
  public boolean isSettled() {
    return !asking;
  }

  @Override
  public void tryAgain() {
    inversion.forgetShown();
    filter.forgetShown();
  }

  @Override
  public void restore() {
    for (BorrowedEffect effect : List.of(inversion, filter)) {
      effect.forgetShown();
      effect.show(Map.of());
      effect.problem().ifPresent(text -> log.warn(text + ". Try: nitsd desktop restore"));
    }
  }
}
