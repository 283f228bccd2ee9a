package dev.dovetail.examples.lox.arithmetic;

import dev.dovetail.Signature;

@Signature
public interface Arithmetic<E> {
  E negate(E operand, int line);

  E add(E left, E right, int line);

  E subtract(E left, E right, int line);

  E multiply(E left, E right, int line);

  E divide(E left, E right, int line);
}
