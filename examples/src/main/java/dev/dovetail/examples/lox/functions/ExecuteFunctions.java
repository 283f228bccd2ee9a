package dev.dovetail.examples.lox.functions;

import dev.dovetail.Operation;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Execute;
import dev.dovetail.examples.lox.core.Frame;
import dev.dovetail.examples.lox.core.Jump;
import dev.dovetail.examples.lox.core.Name;

@Operation(of = Execute.class, over = Functions.class, sort = "S")
public class ExecuteFunctions {
  public Jump returnValue(Name keyword, Evaluate value, Frame frame) {
    return new Return(value.evaluate(frame));
  }

  public Jump returnNothing(Name keyword, Frame frame) {
    return Return.NOTHING;
  }
}
