package dev.dovetail.examples.lox.functions;

import dev.dovetail.Operation;
import dev.dovetail.Self;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Execute;
import dev.dovetail.examples.lox.core.Frame;
import java.util.List;

@Operation(of = Evaluate.class, over = Functions.class, sort = "E")
public class EvaluateFunctions {
  public Object function(@Self Framed node, Header header, List<Execute> body, Frame frame) {
    return new Closure(header, node.layout(), body, frame);
  }

  public Object call(Evaluate callee, List<? extends Evaluate> arguments, int line, Frame frame) {
    return Callee.apply(callee.evaluate(frame), arguments, frame, line);
  }
}
