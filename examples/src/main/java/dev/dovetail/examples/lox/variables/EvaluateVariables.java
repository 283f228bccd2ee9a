package dev.dovetail.examples.lox.variables;

import dev.dovetail.Operation;
import dev.dovetail.Self;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Frame;
import dev.dovetail.examples.lox.core.Name;

@Operation(of = Evaluate.class, over = Variables.class, sort = "E")
public class EvaluateVariables {
  public Object variable(@Self Slotted node, Name name, Frame frame) {
    return node.slot().read(frame, name);
  }

  public Object assign(@Self Slotted node, Name name, Evaluate value, Frame frame) {
    Object result = value.evaluate(frame);
    node.slot().assign(frame, name, result);
    return result;
  }
}
