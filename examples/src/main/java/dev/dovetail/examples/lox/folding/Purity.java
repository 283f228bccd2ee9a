package dev.dovetail.examples.lox.folding;

/** An operation that the other features know nothing of. */
public interface Purity {
  /** Whether the node only computes a value from those of its children. */
  boolean isPure();
}
