package nitsd.config;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nitsd.config.toml.TomlText;
import nitsd.text.Nearest;

/** Finds the known name nearest to an unknown one, as the end of a message. */
final class Suggestions {
  private Suggestions() {}

  static String forKey(List<String> typed, List<Key<?>> keys) {
    List<List<String>> known = new ArrayList<>();
    for (Key<?> key : keys) {
      if (key.isAtOrUnder(typed)) {
        return "; it is a table, with keys such as " + TomlText.path(named(key.path(), typed));
      }
      known.add(named(key.path(), typed));
    }
    List<String> nearest = nearest(typed, known);
    if (!resembles(typed.get(typed.size() - 1), nearest.get(nearest.size() - 1))) {
      return "; nitsd config default lists every key";
    }
    String question = "; did you mean " + TomlText.path(nearest) + "?";
    if (table(nearest).equals(table(typed))) {
      return question;
    }
    return question
        + (nearest.size() == 1
            ? " It goes above the first table."
            : " It goes under [" + TomlText.path(table(nearest)) + "].");
  }

  static String forTable(List<String> typed, List<Key<?>> keys) {
    List<List<String>> known = new ArrayList<>();
    List<String> withKey = new ArrayList<>(typed);
    withKey.add("");
    for (Key<?> key : keys) {
      if (key.path().size() > 1) {
        known.add(table(named(key.path(), withKey)));
      }
    }
    List<String> nearest = nearest(typed, known);
    if (typed.size() > 1 || nearest.size() > 1 || unlikeness(typed.get(0), nearest.get(0)) < 0.5) {
      return "; did you mean [" + TomlText.path(nearest) + "]?";
    }
    Set<String> tables = new LinkedHashSet<>();
    for (List<String> table : known) {
      tables.add(table.get(0));
    }
    return "; the nearest is ["
        + nearest.get(0)
        + "], and the tables are "
        + String.join(", ", tables);
  }

  /** A family's path under the name that the user seems to mean, with any dots in it. */
  private static List<String> named(List<String> path, List<String> typed) {
    int at = path.indexOf(Key.ANY_NAME);
    if (at < 0) {
      return path;
    }
    int end = typed.size() - (path.size() - at - 1);
    boolean related = end > at && Nearest.distance(typed.get(0), path.get(0)) <= 2;
    List<String> named = new ArrayList<>(path);
    named.set(at, related ? String.join(".", typed.subList(at, end)) : "NAME");
    return named;
  }

  private static List<String> nearest(List<String> typed, List<List<String>> known) {
    List<String> best = known.get(0);
    double least = Double.MAX_VALUE;
    for (List<String> candidate : known) {
      // The last name counts most, so that a key under the wrong table is found.
      double whole = unlikeness(String.join(".", typed), String.join(".", candidate));
      double last = unlikeness(typed.get(typed.size() - 1), candidate.get(candidate.size() - 1));
      double score = whole == 0 ? 0 : whole + 2 * last;
      if (score < least) {
        least = score;
        best = candidate;
      }
    }
    return best;
  }

  /** Whether one name may be a slip for the other, or a part of it. */
  private static boolean resembles(String typed, String known) {
    return unlikeness(typed, known) < 0.5
        || (typed.length() > 2 && known.contains(typed))
        || typed.contains(known);
  }

  /** From 0 for the same word to 1 for nothing in common. */
  private static double unlikeness(String a, String b) {
    return Nearest.distance(a, b) / (double) Math.max(1, Math.max(a.length(), b.length()));
  }

  private static List<String> table(List<String> path) {
    return path.subList(0, path.size() - 1);
  }
}
