package dev.dovetail.examples.lox.control;

import dev.dovetail.Signature;

@Signature
public interface Control<E, S> {
  S ifThen(E condition, S then);

  S ifElse(E condition, S then, S otherwise);

  S loop(E condition, S body);
}
