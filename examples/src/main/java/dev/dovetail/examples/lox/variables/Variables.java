package dev.dovetail.examples.lox.variables;

import dev.dovetail.Signature;
import dev.dovetail.examples.lox.core.Name;
import java.util.List;

@Signature(patterns = true)
public interface Variables<E, S> {
  E variable(Name name);

  E assign(Name name, E value);

  /** Declares a variable, which its first value may not read. */
  S declare(Name name, E value);

  /** Declares a variable that is in scope in its own value, as a function is. */
  S declareRecursive(Name name, E value);

  S block(List<S> statements);
}
