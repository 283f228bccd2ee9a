package dev.dovetail.examples.algebras;

/** The operation that we start from. */
public interface Eval {
  int eval();
}
