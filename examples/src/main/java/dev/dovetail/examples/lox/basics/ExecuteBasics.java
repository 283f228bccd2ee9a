package dev.dovetail.examples.lox.basics;

import dev.dovetail.Operation;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Execute;
import dev.dovetail.examples.lox.core.Frame;
import dev.dovetail.examples.lox.core.Jump;
import dev.dovetail.examples.lox.core.Values;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

@Operation(of = Execute.class, over = Basics.class, sort = "S")
public class ExecuteBasics {
  private final PrintWriter out;

  public ExecuteBasics(PrintWriter out) {
    this.out = out;
  }

  public @Nullable Jump print(Evaluate value, Frame frame) {
    out.println(Values.show(value.evaluate(frame)));
    return null;
  }

  public @Nullable Jump discard(Evaluate value, Frame frame) {
    value.evaluate(frame);
    return null;
  }
}
