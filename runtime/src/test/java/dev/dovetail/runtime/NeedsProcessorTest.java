package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;
import static dev.dovetail.runtime.Faults.assertFault;

import dev.dovetail.Stored;
import dev.dovetail.Super;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class NeedsProcessorTest {
  interface Queue {
    int put(int value);
  }

  interface Doubling extends Queue {
    @Super("put")
    int below(int value);

    @Override
    default int put(int value) {
      return below(2 * value);
    }
  }

  @Test
  void aLayerIsRefusedAsAPartAndAsAGoal() {
    assertFault(
        "Declaration",
        () -> Merge.of(Doubling.class, value -> value),
        "no layers",
        "below(int)",
        "@Super");
    assertFault(
        "Declaration", () -> Merge.of(Queue.class, value -> value).as(Doubling.class), "no layers");
  }

  interface Counter {
    @Stored
    int getCount();

    void setCount(int value);
  }

  interface Log {
    @Stored
    default List<String> lines() {
      return new ArrayList<>();
    }
  }

  interface Named {
    String name();
  }

  interface NamedLog extends Named, Log {}

  @Test
  void aStoredValueThatNoPartKeepsIsRefused() {
    String message =
        assertFault(
            "Declaration", () -> Merge.empty().as(Counter.class), "no stored state", "getCount()");
    assertThat(message).doesNotContain("Missing");
    assertFault(
        "Declaration",
        () -> Merge.of(Named.class, () -> "").as(NamedLog.class),
        "no stored state",
        "lines()");
    assertFault(
        "Declaration",
        () ->
            Merge.of(new TypeRef<Supplier<Named>>() {}, () -> () -> "")
                .as(new TypeRef<Supplier<NamedLog>>() {}),
        "no stored state");
  }

  @Test
  void aPartMayKeepAStoredValue() {
    List<String> kept = List.of("kept");
    Log log =
        new Log() {
          @Override
          public List<String> lines() {
            return kept;
          }
        };
    assertThat(Merge.of(Log.class, log).and(Named.class, () -> "").as(NamedLog.class).lines())
        .isSameInstanceAs(kept);
  }

  interface Tree extends Named, TreeNode<Tree> {}

  @Test
  void treeNodesAreNotMade() {
    TypeRef<Supplier<Tree>> language = new TypeRef<>() {};
    assertFault(
        "Declaration",
        () -> Merge.of(new TypeRef<Supplier<Named>>() {}, () -> () -> "").as(language),
        "cannot make tree nodes",
        "Tree is a TreeNode");
    assertFault("Declaration", () -> Merge.empty().as(language), "cannot make tree nodes");
  }

  @Test
  void aPartMayMakeTreeNodes() {
    TypeRef<Supplier<Tree>> language = new TypeRef<>() {};
    Tree leaf = () -> "leaf";
    assertThat(Merge.of(language, () -> leaf).as(language).get()).isSameInstanceAs(leaf);
  }
}
