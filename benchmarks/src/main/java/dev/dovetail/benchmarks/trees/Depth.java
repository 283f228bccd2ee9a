package dev.dovetail.benchmarks.trees;

interface Depth {
  int depth();
}
