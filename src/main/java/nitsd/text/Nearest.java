package nitsd.text;

import java.util.Locale;

/** Finds what a mistyped word was meant to be. */
public final class Nearest {
  private static final int COMPARED_LENGTH = 100;

  private Nearest() {}

  /** The first of the known words that is fewest edits away; empty if there are none. */
  public static String to(String word, Iterable<String> known) {
    String best = "";
    int least = Integer.MAX_VALUE;
    for (String candidate : known) {
      int distance = distance(word, candidate);
      if (distance < least) {
        least = distance;
        best = candidate;
      }
    }
    return best;
  }

  /** The letters to add, drop, change or swap to make one word the other, whatever their case. */
  public static int distance(String word, String other) {
    String a = comparable(word);
    String b = comparable(other);
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        edits[i][j] = i == 0 || j == 0 ? i + j : lastEdit(a, i, b, j, edits);
      }
    }
    return edits[a.length()][b.length()];
  }

  private static int lastEdit(String a, int i, String b, int j, int[][] edits) {
    int changed = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
    int least = Math.min(changed, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
    boolean swapped =
        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
    return swapped ? Math.min(least, edits[i - 2][j - 2] + 1) : least;
  }

  private static String comparable(String word) {
    return word.substring(0, Math.min(word.length(), COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
  }
}
