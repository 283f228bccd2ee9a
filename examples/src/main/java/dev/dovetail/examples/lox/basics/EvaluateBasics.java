package dev.dovetail.examples.lox.basics;

import dev.dovetail.Operation;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Frame;

@Operation(of = Evaluate.class, over = Basics.class, sort = "E")
public class EvaluateBasics {
  public Object literal(Object value, Frame frame) {
    return value;
  }

  public Object group(Evaluate inner, Frame frame) {
    return inner.evaluate(frame);
  }
}
