package dev.dovetail.benchmarks.trees;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DataContendersTest {
  private static final int NODES = 1000;
  private static final Blueprint BLUEPRINT = new Blueprint(NODES, 1);

  @Test
  void bothFoldTheSameNodesAndKeepTheValue() {
    DataTree records = DataContender.SEALED_RECORDS.build(BLUEPRINT);
    DataTree folded = DataContender.TREE_NODE.build(BLUEPRINT).fold();
    assertThat(folded.descendants()).isEqualTo(records.fold().descendants());
    assertThat(folded.descendants()).isLessThan(records.descendants());
    assertThat(folded.eval()).isEqualTo(records.eval());
    assertThat(records.fold().eval()).isEqualTo(records.eval());
  }

  @ParameterizedTest
  @EnumSource
  void walksAndComparesTheWholeTree(DataContender contender) {
    DataTree tree = contender.build(BLUEPRINT);
    Object twin = contender.build(BLUEPRINT).root();
    assertThat(tree.descendants()).isEqualTo(NODES - 1);
    assertThat(tree.root()).isEqualTo(twin);
    assertThat(tree.root().hashCode()).isEqualTo(twin.hashCode());
    assertThat(tree.fold().root()).isNotEqualTo(twin);
  }
}
