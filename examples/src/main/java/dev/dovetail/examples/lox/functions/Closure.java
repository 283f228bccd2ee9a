package dev.dovetail.examples.lox.functions;

import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Execute;
import dev.dovetail.examples.lox.core.Frame;
import dev.dovetail.examples.lox.core.RunError;
import dev.dovetail.examples.lox.core.Values;
import dev.dovetail.examples.lox.variables.Layout;
import java.util.List;

/** A function, with the variables that it captured. */
public final class Closure extends Callee {
  private static final int MAX_DEPTH = 200_000;

  private final String name;
  private final int arity;
  private final Layout layout;
  private final Execute[] body;
  private final Object[] cells;

  Closure(Header header, Layout layout, List<Execute> body, Frame outer) {
    this.name = header.name().text();
    this.arity = header.parameters().size();
    this.layout = layout;
    this.body = body.toArray(new Execute[0]);
    this.cells = layout.capture(outer);
  }

  public String name() {
    return name;
  }

  @Override
  public Object call(List<? extends Evaluate> arguments, Frame caller, int line) {
    return run(new Frame(layout.size(), caller.depth() + 1), 0, arguments, caller, line);
  }

  /** Calls it with a value for its first parameter, and the arguments for the rest. */
  public Object callOn(Object first, List<? extends Evaluate> arguments, Frame caller, int line) {
    Frame frame = new Frame(layout.size(), caller.depth() + 1);
    frame.set(0, first);
    return run(frame, 1, arguments, caller, line);
  }

  private Object run(
      Frame frame, int given, List<? extends Evaluate> arguments, Frame caller, int line) {
    checkArity(arity - given, arguments, caller, line);
    for (int i = given; i < arity; i++) {
      frame.set(i, arguments.get(i - given).evaluate(caller));
    }
    if (frame.depth() > MAX_DEPTH) {
      throw overflow(line);
    }
    layout.enter(frame, cells);
    try {
      for (Execute statement : body) {
        if (statement.execute(frame) instanceof Return result) {
          return result.value();
        }
      }
      return Values.NIL;
    } catch (StackOverflowError e) {
      // Deeply nested bodies can use up the stack in fewer calls.
      throw overflow(line);
    }
  }

  private static RunError overflow(int line) {
    return new RunError(line, "Stack overflow.");
  }

  @Override
  public String toString() {
    return "<fn " + name + ">";
  }
}
