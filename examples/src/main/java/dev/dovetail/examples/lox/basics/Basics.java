package dev.dovetail.examples.lox.basics;

import dev.dovetail.Signature;

/** What every language here has. */
@Signature(patterns = true)
public interface Basics<E, S> {
  E literal(Object value);

  /** Parentheses leave a node, because {@code (a) = 1} is no assignment. */
  E group(E inner);

  S print(E value);

  S discard(E value);
}
