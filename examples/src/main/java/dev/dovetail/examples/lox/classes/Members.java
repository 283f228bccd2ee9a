package dev.dovetail.examples.lox.classes;

import dev.dovetail.Signature;
import dev.dovetail.examples.lox.core.Name;
import java.util.List;

@Signature(patterns = true)
public interface Members<E> {
  E read(E object, Name name);

  E write(E object, Name name, E value);

  /** A read that is called at once, which saves making a bound method. */
  E invoke(E object, Name name, List<E> arguments, int line);
}
