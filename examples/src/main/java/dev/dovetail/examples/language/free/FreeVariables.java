package dev.dovetail.examples.language.free;

import java.util.Set;

/** The operation that lists the names which an expression uses and does not bind. */
public interface FreeVariables {
  /** A new set, which the caller may change. */
  Set<String> freeVariables();
}
