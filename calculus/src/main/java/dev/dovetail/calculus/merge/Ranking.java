package dev.dovetail.calculus.merge;

import java.util.Arrays;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;

/**
 * Puts some parts in order, by their ids. A chain of merges gathers a ranking at each link, so they
 * are cheap to move and are equal only by identity.
 */
final class Ranking {
  private static final int UNRANKED = -1;

  private final int firstId;
  private final int[] ranks;

  private Ranking(int firstId, int[] ranks) {
    this.firstId = firstId;
    this.ranks = ranks;
  }

  /** Earlier groups come first. A part that several groups have belongs to the earliest. */
  static Ranking of(List<? extends Collection<Part>> groups) {
    IntSummaryStatistics ids =
        groups.stream().flatMap(Collection::stream).mapToInt(Part::id).summaryStatistics();
    int[] ranks = new int[ids.getCount() == 0 ? 0 : ids.getMax() - ids.getMin() + 1];
    Arrays.fill(ranks, UNRANKED);
    for (int rank = groups.size() - 1; rank >= 0; rank--) {
      for (Part part : groups.get(rank)) {
        ranks[part.id() - ids.getMin()] = rank;
      }
    }
    return new Ranking(ids.getMin(), ranks);
  }

  /** The same order, of parts whose ids are higher by the distance. */
  Ranking shifted(int distance) {
    return new Ranking(firstId + distance, ranks);
  }

  boolean knows(Part part) {
    return rank(part) != UNRANKED;
  }

  /** Negative if the part comes first, positive if the other does, and else zero. */
  int compare(Part part, Part other) {
    return knows(part) && knows(other) ? rank(part) - rank(other) : 0;
  }

  private int rank(Part part) {
    int index = part.id() - firstId;
    return index >= 0 && index < ranks.length ? ranks[index] : UNRANKED;
  }
}
