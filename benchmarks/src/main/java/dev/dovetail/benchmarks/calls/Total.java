package dev.dovetail.benchmarks.calls;

/** What the first trait gives. */
public interface Total {
  /** Adds the amount and the sequence's next number to the total, and returns the total. */
  int add(int amount);
}
