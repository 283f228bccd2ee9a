package dev.dovetail.benchmarks.trees;

import dev.dovetail.runtime.TreeNode;

/** The sort whose nodes are data too. */
interface Data extends Exp, TreeNode<Data> {}
