package dev.dovetail.examples.lox.functions;

import dev.dovetail.examples.lox.core.Jump;
import dev.dovetail.examples.lox.core.Values;

record Return(Object value) implements Jump {
  static final Return NOTHING = new Return(Values.NIL);
}
