package dev.dovetail.examples.lox.core;

import java.math.BigDecimal;

/** What holds for every value. Numbers, strings and booleans are Java's own. */
public final class Values {
  public static final Object NIL = Nil.NIL;

  private enum Nil {
    NIL;

    @Override
    public String toString() {
      return "nil";
    }
  }

  private Values() {}

  public static boolean isTruthy(Object value) {
    return value instanceof Boolean truth ? truth : value != NIL;
  }

  public static double number(Object operand, int line) {
    if (operand instanceof Double number) {
      return number;
    }
    throw new RunError(line, "Expected a number, but the operand is " + describe(operand) + ".");
  }

  /** The value as {@code print} writes it. */
  public static String show(Object value) {
    if (value instanceof Double number && Double.isFinite(number) && number == Math.rint(number)) {
      return number.equals(-0.0) ? "-0" : BigDecimal.valueOf(number).toBigInteger().toString();
    }
    return value.toString();
  }

  /** The value as a message names it. */
  public static String describe(Object value) {
    return value instanceof String ? "a string" : show(value);
  }
}
