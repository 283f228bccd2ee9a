package dev.dovetail.benchmarks.calls;

/** What the second trait gives: a stream of numbers. */
public interface Sequence {
  int next();
}
