package dev.dovetail.examples.lox.variables;

import dev.dovetail.Operation;
import dev.dovetail.Self;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Execute;
import dev.dovetail.examples.lox.core.Frame;
import dev.dovetail.examples.lox.core.Jump;
import dev.dovetail.examples.lox.core.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Operation(of = Execute.class, over = Variables.class, sort = "S")
public class ExecuteVariables {
  public @Nullable Jump declare(@Self Slotted node, Name name, Evaluate value, Frame frame) {
    node.slot().renew(frame);
    node.slot().write(frame, value.evaluate(frame));
    return null;
  }

  public @Nullable Jump declareRecursive(
      @Self Slotted node, Name name, Evaluate value, Frame frame) {
    return declare(node, name, value, frame);
  }

  public @Nullable Jump block(List<? extends Execute> statements, Frame frame) {
    return Execute.all(statements, frame);
  }
}
