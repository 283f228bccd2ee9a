package dev.dovetail.examples.language.let;

import dev.dovetail.Signature;

/** A local definition. The name is in scope in the body, and not in its own value. */
@Signature
public interface Let<E> {
  E let(String name, E value, E body);
}
