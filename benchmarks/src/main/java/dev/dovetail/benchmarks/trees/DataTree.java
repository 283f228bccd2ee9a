package dev.dovetail.benchmarks.trees;

/** A tree with the passes that treat it as data. Its root has equality and a hash of its own. */
interface DataTree {
  Object root();

  /** Folds each sum and each product of two literals, children first. */
  DataTree fold();

  /** Visits the nodes, parents first, and counts all but the root. */
  long descendants();

  int eval();
}
