package dev.dovetail.examples.lox.functions;

import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Frame;
import java.util.List;

/** The native function {@code clock}: the time in seconds. */
final class Clock extends Callee {
  @Override
  public Object call(List<? extends Evaluate> arguments, Frame caller, int line) {
    checkArity(0, arguments, caller, line);
    return System.currentTimeMillis() / 1000.0;
  }

  @Override
  public String toString() {
    return "<native fn>";
  }
}
