package dev.dovetail.examples.lox.functions;

import dev.dovetail.Signature;
import dev.dovetail.examples.lox.core.Name;
import java.util.List;

@Signature
public interface Functions<E, S> {
  E function(Header header, List<S> body);

  /** The line is that of the closing parenthesis. */
  E call(E callee, List<E> arguments, int line);

  S returnValue(Name keyword, E value);

  S returnNothing(Name keyword);
}
