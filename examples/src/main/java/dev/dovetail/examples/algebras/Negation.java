package dev.dovetail.examples.algebras;

/** The first extension: a new constructor. It knows nothing of {@link Print}. */
public interface Negation<E> {
  E negate(E operand);
}
