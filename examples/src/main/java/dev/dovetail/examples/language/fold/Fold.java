package dev.dovetail.examples.language.fold;

/** The operation that works out the constant parts of a well-typed expression. */
public interface Fold<E> {
  E fold();
}
