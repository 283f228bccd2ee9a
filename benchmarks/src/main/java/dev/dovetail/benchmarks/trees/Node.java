package dev.dovetail.benchmarks.trees;

/** The one interface of the hand-written node classes. */
interface Node {
  int eval();

  int depth();
}
