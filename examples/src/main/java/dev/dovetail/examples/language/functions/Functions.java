package dev.dovetail.examples.language.functions;

import dev.dovetail.Signature;
import dev.dovetail.examples.language.core.Type;

/** First-class functions of one parameter. */
@Signature
public interface Functions<E> {
  E function(String parameter, Type type, E body);

  E call(E function, E argument);

  /** The type of a function. */
  record Arrow(Type parameter, Type result) implements Type {
    @Override
    public String toString() {
      return (parameter instanceof Arrow ? "(" + parameter + ")" : parameter) + " -> " + result;
    }
  }
}
