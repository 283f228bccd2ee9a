package dev.dovetail.benchmarks.trees;

import dev.dovetail.Signature;

/** The constructors. Every contender builds its nodes through this interface. */
@Signature(patterns = true)
interface Arithmetic<E> {
  E lit(int value);

  E neg(E operand);

  E add(E left, E right);

  E sub(E left, E right);

  E mul(E left, E right);
}
