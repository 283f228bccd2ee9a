package dev.dovetail.benchmarks.merge;

/** The first part. */
public interface Counter {
  int next();
}
