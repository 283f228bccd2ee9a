package dev.dovetail.benchmarks.run;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A median and its error, as an interval between two of the values. That assumes no distribution,
 * which suits forks: the JIT compiler often settles in one of a few distinct ways.
 */
record Estimate(double median, double low, double high) {
  /** The chance, on each side, that the true median lies outside. */
  private static final double TAIL = 0.05;

  /** The interval has 90% confidence or more from five values on; below that it is their range. */
  static Estimate of(double... values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int n = sorted.length;
    int dropped = droppedAtEachEnd(n);
    return new Estimate(
        (sorted[(n - 1) / 2] + sorted[n / 2]) / 2, sorted[dropped], sorted[n - 1 - dropped]);
  }

  /** Divides round by round, so that each ratio is of two neighbours in time. Zero equals zero. */
  static Estimate ofRatios(double[] numerators, double[] denominators) {
    return of(
        IntStream.range(0, Math.min(numerators.length, denominators.length))
            .mapToDouble(
                i -> numerators[i] == denominators[i] ? 1 : numerators[i] / denominators[i])
            .toArray());
  }

  /** The number of values below the true median is binomial. */
  private static int droppedAtEachEnd(int n) {
    double exactly = Math.pow(0.5, n);
    double atMost = exactly;
    for (int below = 1; below <= n / 2; below++) {
      exactly *= (n - below + 1.0) / below;
      atMost += exactly;
      if (atMost > TAIL) {
        return below - 1;
      }
    }
    return 0;
  }
}
