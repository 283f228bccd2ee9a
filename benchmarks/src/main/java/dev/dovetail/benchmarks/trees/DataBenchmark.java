package dev.dovetail.benchmarks.trees;

import java.util.ArrayList;
import java.util.List;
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

  /** The trees that take turns. A CPU can learn every branch of one, and not those of eight. */
  @Param("1")
  public int trees = 1;

  private final List<Blueprint> blueprints = new ArrayList<>();
  private final List<DataTree> built = new ArrayList<>();
  private final List<DataTree> twins = new ArrayList<>();
  private int turn;

  @Setup
  public void setUp() {
    for (int i = 0; i < trees; i++) {
      Blueprint blueprint = new Blueprint(nodes, TreeBenchmark.SEED + i);
      blueprints.add(blueprint);
      built.add(contender.build(blueprint));
      if (pass == Pass.EQUALS) {
        twins.add(contender.build(blueprint));
      }
    }
  }

  @Setup(Level.Invocation)
  public void nextTree() {
    turn = (turn + 1) % trees;
    if (pass == Pass.HASH) {
      built.set(turn, contender.build(blueprints.get(turn)));
    }
  }

  @Benchmark
  public Object run() {
    DataTree tree = built.get(turn);
    return switch (pass) {
      case REWRITE -> tree.fold();
      case EQUALS -> tree.root().equals(twins.get(turn).root());
      case HASH -> tree.root().hashCode();
      case WALK -> tree.descendants();
    };
  }
}
