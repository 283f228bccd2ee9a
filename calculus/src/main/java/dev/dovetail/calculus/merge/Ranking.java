package dev.dovetail.calculus.merge;

import java.util.Arrays;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Puts some parts in order, by their ids. A chain of merges gathers a ranking at each link, so they
 * are small, cheap to move, and equal only by identity.
 */
final class Ranking {
  private static final int UNRANKED = -1;

  private final int firstId;

  /** Where each run of ids with one rank starts, counted from the first. The last has no end. */
  private final int[] starts;

  private final int[] ranks;

  private Ranking(int firstId, int[] starts, int[] ranks) {
    this.firstId = firstId;
    this.starts = starts;
    this.ranks = ranks;
  }

  /** Earlier groups come first. A part that several groups have belongs to the earliest. */
  static Ranking of(List<? extends Collection<Part>> groups) {
    IntSummaryStatistics ids =
        groups.stream().flatMap(Collection::stream).mapToInt(Part::id).summaryStatistics();
    int[] byId = new int[ids.getCount() == 0 ? 0 : ids.getMax() - ids.getMin() + 2];
    Arrays.fill(byId, UNRANKED);
    for (int rank = groups.size() - 1; rank >= 0; rank--) {
      for (Part part : groups.get(rank)) {
        byId[part.id() - ids.getMin()] = rank;
      }
    }
    int[] starts =
        IntStream.range(0, byId.length).filter(i -> i == 0 || byId[i] != byId[i - 1]).toArray();
    return new Ranking(ids.getMin(), starts, Arrays.stream(starts).map(i -> byId[i]).toArray());
  }

  /** The same order, of parts whose ids are higher by the distance. */
  Ranking shifted(int distance) {
    return new Ranking(firstId + distance, starts, ranks);
  }

  boolean knows(Part part) {
    return rank(part) != UNRANKED;
  }

  /** Negative if the part comes first, positive if the other does, and else zero. */
  int compare(Part part, Part other) {
    return knows(part) && knows(other) ? rank(part) - rank(other) : 0;
  }

  private int rank(Part part) {
    int found = Arrays.binarySearch(starts, part.id() - firstId);
    int run = found >= 0 ? found : -found - 2;
    return run < 0 ? UNRANKED : ranks[run];
  }
}
