package dev.dovetail.examples.lox.arithmetic;

import static dev.dovetail.examples.lox.core.Values.number;

import dev.dovetail.Operation;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Frame;

/** Both operands are evaluated before either is checked. */
@Operation(of = Evaluate.class, over = Arithmetic.class)
public abstract class EvaluateArithmetic {
  /** The sum of two values that are not both numbers. */
  public abstract Object addOthers(Object left, Object right, int line);

  public Object negate(Evaluate operand, int line, Frame frame) {
    return -number(operand.evaluate(frame), line);
  }

  public Object add(Evaluate left, Evaluate right, int line, Frame frame) {
    Object a = left.evaluate(frame);
    Object b = right.evaluate(frame);
    return a instanceof Double x && b instanceof Double y ? x + y : addOthers(a, b, line);
  }

  public Object subtract(Evaluate left, Evaluate right, int line, Frame frame) {
    Object a = left.evaluate(frame);
    Object b = right.evaluate(frame);
    return number(a, line) - number(b, line);
  }

  public Object multiply(Evaluate left, Evaluate right, int line, Frame frame) {
    Object a = left.evaluate(frame);
    Object b = right.evaluate(frame);
    return number(a, line) * number(b, line);
  }

  public Object divide(Evaluate left, Evaluate right, int line, Frame frame) {
    Object a = left.evaluate(frame);
    Object b = right.evaluate(frame);
    return number(a, line) / number(b, line);
  }
}
