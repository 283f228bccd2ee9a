package dev.dovetail.examples.lox.functions;

import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Frame;
import dev.dovetail.examples.lox.core.RunError;
import dev.dovetail.examples.lox.core.Values;
import java.util.List;

/** A value that can be called. It evaluates the arguments itself, straight into its frame. */
public abstract class Callee {
  public abstract Object call(List<? extends Evaluate> arguments, Frame caller, int line);

  /** Calls any value. */
  public static Object apply(
      Object value, List<? extends Evaluate> arguments, Frame caller, int line) {
    if (value instanceof Callee callee) {
      return callee.call(arguments, caller, line);
    }
    evaluateForEffect(arguments, caller);
    throw new RunError(line, "Cannot call " + Values.describe(value) + ".");
  }

  protected static void checkArity(
      int arity, List<? extends Evaluate> arguments, Frame caller, int line) {
    if (arguments.size() != arity) {
      evaluateForEffect(arguments, caller);
      throw new RunError(
          line, "Wrong number of arguments: expected " + arity + ", got " + arguments.size() + ".");
    }
  }

  /** A call fails only after its arguments have run. */
  private static void evaluateForEffect(List<? extends Evaluate> arguments, Frame caller) {
    arguments.forEach(argument -> argument.evaluate(caller));
  }
}
