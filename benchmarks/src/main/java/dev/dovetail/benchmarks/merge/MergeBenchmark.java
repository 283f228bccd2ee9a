package dev.dovetail.benchmarks.merge;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Calls one method of each part, on each of several merges of one class. */
@State(Scope.Thread)
public class MergeBenchmark {
  private static final int TALLIES = 64;

  @Param public MergeContender contender = MergeContender.MERGE;

  final Tally[] tallies = new Tally[TALLIES];

  @Setup
  public void setUp() {
    Arrays.setAll(tallies, i -> contender.merge(new SimpleCounter(), new SimpleSum()));
    // Merging leaves garbage between the objects; without it all contenders lie equally dense.
    System.gc();
  }

  @Benchmark
  @OperationsPerInvocation(2 * TALLIES)
  public int call() {
    int sum = 0;
    for (Tally tally : tallies) {
      sum += tally.add(tally.next());
    }
    return sum;
  }

  private static final class SimpleCounter implements Counter {
    private int count;

    @Override
    public int next() {
      return ++count;
    }
  }

  private static final class SimpleSum implements Sum {
    private int total;

    @Override
    public int add(int amount) {
      return total += amount;
    }
  }
}
