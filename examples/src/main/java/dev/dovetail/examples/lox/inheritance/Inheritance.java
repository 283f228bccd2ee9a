package dev.dovetail.examples.lox.inheritance;

import dev.dovetail.Signature;
import dev.dovetail.examples.lox.core.Name;
import java.util.List;

@Signature
public interface Inheritance<E> {
  /** {@code parent} reads the variable {@code parentName}. */
  E subclass(Name name, Name parentName, E parent, List<E> methods);

  E superMethod(Name keyword, E receiver, Name name);
}
