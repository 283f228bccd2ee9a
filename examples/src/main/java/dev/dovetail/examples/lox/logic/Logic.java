package dev.dovetail.examples.lox.logic;

import dev.dovetail.Signature;

@Signature
public interface Logic<E> {
  E not(E operand);

  E and(E left, E right);

  E or(E left, E right);

  E equal(E left, E right);

  E less(E left, E right, int line);

  E atMost(E left, E right, int line);

  E greater(E left, E right, int line);

  E atLeast(E left, E right, int line);
}
