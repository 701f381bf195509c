package nitsd.config.android;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import nitsd.config.CurveKeys;
import nitsd.config.HysteresisKeys;
import nitsd.config.Key;

/** Puts a device's tables into a draft, mending the small faults that shipped devices have. */
final class Tables {
  /** Some panels list every one of their thousands of levels. */
  private static final int MAX_POINTS = 512;

  private final ConfigDraft draft;
  private final Map<Key<?>, NavigableMap<Double, Double>> thresholds = new HashMap<>();

  Tables(ConfigDraft draft) {
    this.draft = draft;
  }

  /**
   * @param values {@link CurveKeys#NITS} or {@link CurveKeys#BRIGHTNESS}; the other is dropped
   */
  void curve(String source, List<Double> lux, Key<List<Double>> values, List<Double> ys) {
    NavigableMap<Double, Double> points = new TreeMap<>();
    double highest = 0;
    boolean raised = false;
    for (int i = 0; i < lux.size(); i++) {
      double x = ConfigDraft.round(lux.get(i));
      if (CurveKeys.LUX.allows(List.of(x)) && (points.isEmpty() || x >= points.lastKey())) {
        raised |= ys.get(i) < highest;
        highest = Math.max(highest, ys.get(i));
        points.put(x, highest);
      }
    }
    noteDropped(source, lux.size() - points.size(), "whose lux is out of range or does not rise");
    if (raised) {
      draft.note("Where " + source + " falls, it was raised to the value before.");
    }
    List<Key<List<Double>>> keys = List.of(CurveKeys.LUX, values);
    draft.set(
        source,
        columns(source, points, keys),
        values.equals(CurveKeys.NITS) ? CurveKeys.BRIGHTNESS : CurveKeys.NITS);
  }

  void panel(String source, List<Double> brightness, List<Double> nits) {
    NavigableMap<Double, Double> points = new TreeMap<>();
    for (int i = 0; i < brightness.size(); i++) {
      double x = ConfigDraft.round(brightness.get(i));
      double y = ConfigDraft.round(nits.get(i));
      if (points.isEmpty() || (x > points.lastKey() && y > points.lastEntry().getValue())) {
        points.put(x, y);
      }
    }
    noteDropped(source, brightness.size() - points.size(), "at which the panel gets no brighter");
    draft.set(
        source, columns(source, points, List.of(CurveKeys.PANEL_BRIGHTNESS, CurveKeys.PANEL_NITS)));
  }

  /**
   * Each map gives the fraction from a level upwards, and none below its first level. An empty one
   * leaves what an earlier file gave. Android lets the two have different levels; ours share
   * theirs.
   */
  void hysteresis(
      String source,
      HysteresisKeys keys,
      NavigableMap<Double, Double> up,
      NavigableMap<Double, Double> down) {
    NavigableMap<Double, Double> brighten = latest(keys.brighten(), up);
    NavigableMap<Double, Double> darken = latest(keys.darken(), down);
    TreeSet<Double> starts = new TreeSet<>(List.of(0.0));
    starts.addAll(brighten.keySet());
    starts.addAll(darken.keySet());
    starts.removeIf(level -> !keys.levels().allows(List.of(level)));
    Map<Key<?>, Object> values = new HashMap<>();
    values.put(keys.levels(), new ArrayList<>(starts.tailSet(0.0, false)));
    if (!brighten.isEmpty()) {
      values.put(keys.brighten(), starts.stream().map(level -> at(brighten, level)).toList());
    }
    if (!darken.isEmpty()) {
      // Darkening by more than everything means never, as does darkening by everything.
      values.put(
          keys.darken(), starts.stream().map(level -> Math.min(1, at(darken, level))).toList());
    }
    if (!up.isEmpty() || !down.isEmpty()) {
      draft.set(source, values, keys.brighten(), keys.darken());
    }
  }

  private NavigableMap<Double, Double> latest(Key<?> key, NavigableMap<Double, Double> given) {
    if (!given.isEmpty()) {
      thresholds.put(key, given);
    }
    return thresholds.getOrDefault(key, given);
  }

  private static double at(NavigableMap<Double, Double> fractions, double level) {
    Map.Entry<Double, Double> band = fractions.floorEntry(level);
    return band == null ? 0 : band.getValue();
  }

  private void noteDropped(String source, int count, String which) {
    if (count > 0) {
      draft.note(
          "Left out "
              + count
              + (count == 1 ? " point of " : " points of ")
              + source
              + ", "
              + which
              + ".");
    }
  }

  /** A long table is thinned least at its dark end, where each level counts most. */
  private Map<Key<?>, Object> columns(
      String source, NavigableMap<Double, Double> points, List<Key<List<Double>>> keys) {
    List<Map.Entry<Double, Double>> kept = new ArrayList<>(points.entrySet());
    if (kept.size() > MAX_POINTS) {
      List<Map.Entry<Double, Double>> all = kept;
      kept =
          IntStream.range(0, MAX_POINTS)
              .map(i -> (int) Math.round((all.size() - 1) * Math.pow(i / (MAX_POINTS - 1.0), 2)))
              .distinct()
              .mapToObj(all::get)
              .toList();
      draft.note("Thinned " + source + " from " + all.size() + " points to " + kept.size() + ".");
    }
    return Map.of(
        keys.get(0), kept.stream().map(Map.Entry::getKey).toList(),
        keys.get(1), kept.stream().map(Map.Entry::getValue).toList());
  }
}
