package dev.dovetail.benchmarks.trees;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Runs both operations over a tree whose nodes lie in the order in which they were made. */
public class EvaluateBenchmark extends TreeBenchmark {
  /** Collections after the build. One is enough to close the gaps that its garbage leaves. */
  @Param("0")
  public int collections;

  @SuppressWarnings("NullAway.Init") // Set by the JMH setup method.
  private Language.Tree<?> tree;

  @Setup
  public void setUp() {
    prepare();
    // With the heap empty, no collection moves a part of the tree while it is built.
    System.gc();
    tree = newTree();
    for (int i = 0; i < collections; i++) {
      System.gc();
    }
  }

  @Benchmark
  public int evaluate() {
    return tree.eval() + tree.depth();
  }
}
