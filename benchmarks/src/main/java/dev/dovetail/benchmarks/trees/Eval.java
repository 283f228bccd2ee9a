package dev.dovetail.benchmarks.trees;

interface Eval {
  int eval();
}
