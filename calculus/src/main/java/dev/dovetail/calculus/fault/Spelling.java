package dev.dovetail.calculus.fault;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;

/** Suggests what a misspelt name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The candidate with the fewest edits from the name. */
  public static Optional<String> nearest(String name, Collection<String> candidates) {
    return candidates.stream().min(Comparator.comparingInt(candidate -> distance(name, candidate)));
  }

  /** Whether one name could be a slip for the other. */
  public static boolean areAlike(String name, String other) {
    int allowed = Math.min(name.length(), other.length()) / 3;
    return name.equalsIgnoreCase(other)
        || (Math.abs(name.length() - other.length()) <= allowed
            && distance(name, other) <= Math.min(allowed, 2));
  }

  /** Edit distance, in which swapping two neighbours is one edit. */
  private static int distance(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[from.length()][to.length()];
  }
}
