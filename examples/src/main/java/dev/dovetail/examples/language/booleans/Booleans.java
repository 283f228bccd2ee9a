package dev.dovetail.examples.language.booleans;

import dev.dovetail.Signature;
import dev.dovetail.examples.language.core.Type;

/** Truth values, the comparisons of numbers that give them, and the choice that uses them. */
@Signature(patterns = true)
public interface Booleans<E> {
  Type BOOL = new Type.Named("Bool");

  E bool(boolean value);

  E less(E left, E right);

  E equal(E left, E right);

  E ifElse(E condition, E then, E otherwise);
}
