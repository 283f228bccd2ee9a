package dev.dovetail.benchmarks.merge;

/** The second part. */
public interface Sum {
  int add(int amount);
}
