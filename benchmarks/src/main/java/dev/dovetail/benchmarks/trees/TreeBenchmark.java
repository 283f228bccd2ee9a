package dev.dovetail.benchmarks.trees;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One contender's language, and the tree that it is to build. */
@State(Scope.Thread)
public abstract class TreeBenchmark {
  static final long SEED = 1;

  @Param public TreeContender contender = TreeContender.CASES;

  @Param({"30000", "1000000"})
  public int nodes;

  @SuppressWarnings("NullAway.Init") // Set by the JMH setup method.
  private Blueprint blueprint;

  @SuppressWarnings("NullAway.Init") // Set by the JMH setup method.
  private Language<?> language;

  final void prepare() {
    blueprint = new Blueprint(nodes, SEED);
    language = contender.language();
  }

  final Language.Tree<?> newTree() {
    return language.build(blueprint);
  }
}
