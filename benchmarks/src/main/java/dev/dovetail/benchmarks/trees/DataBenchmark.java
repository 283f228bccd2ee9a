package dev.dovetail.benchmarks.trees;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One pass over a tree as data. */
@State(Scope.Thread)
public class DataBenchmark {
  /** What is timed. */
  public enum Pass {
    REWRITE,
    /** Compares with an equal tree that shares no node. */
    EQUALS,
    /** Hashes a new tree, since a {@code TreeNode} keeps its hash. */
    HASH,
    WALK
  }

  @Param public DataContender contender = DataContender.TREE_NODE;
  @Param public Pass pass = Pass.REWRITE;

  @Param("30000")
  public int nodes;

  @SuppressWarnings("NullAway.Init") // Set by the JMH setup method.
  private Blueprint blueprint;

  @SuppressWarnings("NullAway.Init") // Set by the JMH setup method.
  private DataTree tree;

  @SuppressWarnings("NullAway.Init") // Set by the JMH setup method.
  private DataTree twin;

  @Setup
  public void setUp() {
    blueprint = new Blueprint(nodes, TreeBenchmark.SEED);
    tree = contender.build(blueprint);
    twin = contender.build(blueprint);
  }

  @Setup(Level.Invocation)
  public void forgetHashes() {
    if (pass == Pass.HASH) {
      tree = contender.build(blueprint);
    }
  }

  @Benchmark
  public Object run() {
    return switch (pass) {
      case REWRITE -> tree.fold();
      case EQUALS -> tree.root().equals(twin.root());
      case HASH -> tree.root().hashCode();
      case WALK -> tree.descendants();
    };
  }
}
