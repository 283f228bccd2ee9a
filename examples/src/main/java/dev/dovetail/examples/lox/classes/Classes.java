package dev.dovetail.examples.lox.classes;

import dev.dovetail.Signature;
import dev.dovetail.examples.lox.core.Name;
import java.util.List;

@Signature
public interface Classes<E> {
  /** Each method is a function whose first parameter is {@code this}. */
  E newClass(Name name, List<E> methods);

  E self(Name keyword);
}
