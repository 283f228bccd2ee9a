package dev.dovetail.benchmarks.trees;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Runs both operations over a tree whose nodes lie in the order in which they were made. */
public class EvaluateBenchmark extends TreeBenchmark {
  @SuppressWarnings("NullAway.Init") // Set by the JMH setup method.
  private Language.Tree<?> tree;

  @Setup
  public void setUp() {
    prepare();
    // With the heap empty, no collection moves a part of the tree while it is built.
    System.gc();
    tree = newTree();
  }

  @Benchmark
  public int evaluate() {
    return tree.eval() + tree.depth();
  }
}
