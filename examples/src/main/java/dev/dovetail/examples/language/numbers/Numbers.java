package dev.dovetail.examples.language.numbers;

import dev.dovetail.Signature;
import dev.dovetail.examples.language.core.Type;

/** Arithmetic on 64-bit integers. */
@Signature(patterns = true)
public interface Numbers<E> {
  Type INT = new Type.Named("Int");

  E number(long value);

  E add(E left, E right);

  E subtract(E left, E right);

  E multiply(E left, E right);

  E divide(E left, E right);
}
