package dev.dovetail.examples.lox.logic;

import static dev.dovetail.examples.lox.core.Values.isTruthy;
import static dev.dovetail.examples.lox.core.Values.number;

import dev.dovetail.Operation;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Frame;

@Operation(of = Evaluate.class, over = Logic.class)
public class EvaluateLogic {
  public Object not(Evaluate operand, Frame frame) {
    return !isTruthy(operand.evaluate(frame));
  }

  public Object and(Evaluate left, Evaluate right, Frame frame) {
    Object first = left.evaluate(frame);
    return isTruthy(first) ? right.evaluate(frame) : first;
  }

  public Object or(Evaluate left, Evaluate right, Frame frame) {
    Object first = left.evaluate(frame);
    return isTruthy(first) ? first : right.evaluate(frame);
  }

  public Object equal(Evaluate left, Evaluate right, Frame frame) {
    Object a = left.evaluate(frame);
    Object b = right.evaluate(frame);
    // Double.equals would make NaN equal to itself, and 0 differ from -0.
    return a instanceof Double x && b instanceof Double y
        ? x.doubleValue() == y.doubleValue()
        : a.equals(b);
  }

  public Object less(Evaluate left, Evaluate right, int line, Frame frame) {
    Object a = left.evaluate(frame);
    Object b = right.evaluate(frame);
    return number(a, line) < number(b, line);
  }

  public Object atMost(Evaluate left, Evaluate right, int line, Frame frame) {
    Object a = left.evaluate(frame);
    Object b = right.evaluate(frame);
    return number(a, line) <= number(b, line);
  }

  public Object greater(Evaluate left, Evaluate right, int line, Frame frame) {
    Object a = left.evaluate(frame);
    Object b = right.evaluate(frame);
    return number(a, line) > number(b, line);
  }

  public Object atLeast(Evaluate left, Evaluate right, int line, Frame frame) {
    Object a = left.evaluate(frame);
    Object b = right.evaluate(frame);
    return number(a, line) >= number(b, line);
  }
}
