package dev.dovetail.examples.lox.control;

import static dev.dovetail.examples.lox.core.Values.isTruthy;

import dev.dovetail.Operation;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Execute;
import dev.dovetail.examples.lox.core.Frame;
import dev.dovetail.examples.lox.core.Jump;
import org.jspecify.annotations.Nullable;

@Operation(of = Execute.class, over = Control.class)
public class ExecuteControl {
  public @Nullable Jump ifThen(Evaluate condition, Execute then, Frame frame) {
    return isTruthy(condition.evaluate(frame)) ? then.execute(frame) : null;
  }

  public @Nullable Jump ifElse(Evaluate condition, Execute then, Execute otherwise, Frame frame) {
    return isTruthy(condition.evaluate(frame)) ? then.execute(frame) : otherwise.execute(frame);
  }

  public @Nullable Jump loop(Evaluate condition, Execute body, Frame frame) {
    Jump jump = null;
    while (jump == null && isTruthy(condition.evaluate(frame))) {
      jump = body.execute(frame);
    }
    return jump;
  }
}
