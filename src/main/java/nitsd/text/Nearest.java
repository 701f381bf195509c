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

  /** The letters to add, drop or change to make one word the other, whatever their case. */
  public static int distance(String word, String other) {
    String a = comparable(word);
    String b = comparable(other);
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int changed = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(changed, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }

  private static String comparable(String word) {
    return word.substring(0, Math.min(word.length(), COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
  }
}
