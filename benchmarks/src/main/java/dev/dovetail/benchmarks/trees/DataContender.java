package dev.dovetail.benchmarks.trees;

/** The ways to treat a tree as data. */
public enum DataContender {
  TREE_NODE,
  SEALED_RECORDS;

  DataTree build(Blueprint blueprint) {
    return switch (this) {
      case TREE_NODE -> new TreeNodeData(blueprint.build(TreeNodeData.MAKE));
      case SEALED_RECORDS -> new RecordData(blueprint.build(new SealedRecords()));
    };
  }
}
