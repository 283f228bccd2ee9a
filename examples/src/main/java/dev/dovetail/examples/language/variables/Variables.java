package dev.dovetail.examples.language.variables;

import dev.dovetail.Signature;

/** The use of a name, whichever feature bound it. */
@Signature
public interface Variables<E> {
  E variable(String name);
}
