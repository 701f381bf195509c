package nitsd.config.android;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import nitsd.config.CurveKeys;
import nitsd.config.FilterKeys;
import nitsd.config.HysteresisKeys;
import nitsd.config.Key;
import nitsd.config.PolicyKeys;
import nitsd.text.Printable;

/** What a {@code display_id_*.xml} says of brightness. On Android it overrides the overlay. */
final class DisplayConfiguration {
  static final String PANEL = "screenBrightnessMap";

  private final Element root;
  private final ConfigDraft draft;
  private final Tables tables;

  DisplayConfiguration(Element root, ConfigDraft draft, Tables tables) {
    this.root = root;
    this.draft = draft;
    this.tables = tables;
  }

  void read() {
    root.take(PANEL).ifPresent(this::panel);
    root.take("autoBrightness").ifPresent(this::automatic);
    thresholds("ambientBrightnessChangeThresholds", FilterKeys.LUX_HYSTERESIS);
    thresholds("displayBrightnessChangeThresholds", FilterKeys.BRIGHTNESS_HYSTERESIS);
    ramp("screenBrightnessRampSlow", PolicyKeys.SLOW_RAMP);
    ramp("screenBrightnessRampFast", PolicyKeys.FAST_RAMP);
    leaveOutUnused(root);
  }

  private void panel(Element map) {
    List<Element> points = map.all("point");
    tables.panel(PANEL, column(points, "value"), column(points, "nits"));
    if (map.attribute("interpolation").equals("linear") && points.size() > 2) {
      draft.note(
          "The device joins the points of "
              + PANEL
              + " with straight lines; nitsd uses a smooth curve.");
    }
  }

  private void automatic(Element automatic) {
    number(automatic, "brighteningLightDebounceMillis", FilterKeys.BRIGHTEN_AFTER_MS);
    number(automatic, "darkeningLightDebounceMillis", FilterKeys.DARKEN_AFTER_MS);
    // Android 13 and 14 give the curve in nits, and later ones in brightness.
    automatic
        .take("displayBrightnessMapping")
        .ifPresent(
            map -> {
              List<Element> points = map.all("displayBrightnessPoint");
              tables.curve(map.tag, column(points, "lux"), CurveKeys.NITS, column(points, "nits"));
            });
    for (Element mapping : automatic.all("luxToBrightnessMapping")) {
      mapping.used = true;
      String mode = mapping.take("mode").map(Element::text).orElse("default");
      String setting = mapping.take("setting").map(Element::text).orElse("normal");
      if (mode.equalsIgnoreCase("default") && setting.equalsIgnoreCase("normal")) {
        List<Element> points = mapping.take("map").map(map -> map.all("point")).orElse(List.of());
        tables.curve(
            mapping.tag, column(points, "first"), CurveKeys.BRIGHTNESS, column(points, "second"));
      } else {
        draft.leaveOut(
            mapping.tag + " " + Printable.quoted(mode + ", " + setting), "nitsd has one curve");
      }
    }
    if (automatic.attribute("enabled").equals("false")) {
      draft.note(
          "The device has automatic brightness switched off for this display; nitsd does not.");
    }
    leaveOutUnused(automatic);
  }

  private void thresholds(String tag, HysteresisKeys keys) {
    Optional<Element> both = root.take(tag);
    Optional<Element> brighten = both.flatMap(element -> element.take("brighteningThresholds"));
    Optional<Element> darken = both.flatMap(element -> element.take("darkeningThresholds"));
    tables.hysteresis(tag, keys, bands(brighten), bands(darken));
    brighten.ifPresent(element -> number(element, "minimum", keys.minBrighten()));
    darken.ifPresent(element -> number(element, "minimum", keys.minDarken()));
  }

  private static NavigableMap<Double, Double> bands(Optional<Element> thresholds) {
    NavigableMap<Double, Double> bands = new TreeMap<>();
    thresholds
        .flatMap(element -> element.take("brightnessThresholdPoints"))
        .map(points -> points.all("brightnessThresholdPoint"))
        .orElse(List.of())
        .forEach(
            point ->
                bands.put(
                    ConfigDraft.round(point.numberIn("threshold")),
                    point.numberIn("percentage") / 100));
    return bands;
  }

  private void ramp(String stem, Key<Double> key) {
    Optional<Double> up = root.take(stem + "Increase").map(rate -> rate.number(rate.tag));
    Optional<Double> down = root.take(stem + "Decrease").map(rate -> rate.number(rate.tag));
    up.or(() -> down).ifPresent(rate -> draft.set(stem + "Increase", key, rate));
    if (up.isPresent() && down.isPresent() && !up.equals(down)) {
      draft.leaveOut(stem + "Decrease", key + " serves both ways, and has the rate of increase");
    }
  }

  private void number(Element parent, String tag, Key<?> key) {
    parent.take(tag).ifPresent(child -> draft.set(tag, key, child.number(tag)));
  }

  private void leaveOutUnused(Element parent) {
    draft.leaveOutAll(
        parent.children.stream().filter(child -> !child.used).map(child -> child.tag).toList());
  }

  private static List<Double> column(List<Element> points, String tag) {
    List<Double> values = new ArrayList<>();
    points.forEach(point -> values.add(point.numberIn(tag)));
    return values;
  }
}
