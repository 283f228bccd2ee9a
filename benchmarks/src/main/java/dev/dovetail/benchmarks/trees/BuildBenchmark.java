package dev.dovetail.benchmarks.trees;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;

/** Builds a whole tree. */
public class BuildBenchmark extends TreeBenchmark {
  private static final int LARGE = 100_000;

  @Setup
  public void setUp() {
    prepare();
  }

  /**
   * A collection that falls inside a large build copies the unfinished tree, at a cost that depends
   * more on where it falls than on the contender. So those builds start on an empty heap.
   */
  @Setup(Level.Invocation)
  public void makeRoom() {
    if (nodes >= LARGE) {
      System.gc();
    }
  }

  @Benchmark
  public Object build() {
    return newTree();
  }
}
