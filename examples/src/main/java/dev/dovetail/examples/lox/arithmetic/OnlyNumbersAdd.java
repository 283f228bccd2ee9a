package dev.dovetail.examples.lox.arithmetic;

import dev.dovetail.Trait;
import dev.dovetail.examples.lox.core.RunError;
import dev.dovetail.examples.lox.core.Values;

/** The bottom of {@code +}. A feature that gives it another meaning is a layer on this. */
@Trait
public class OnlyNumbersAdd {
  public Object addOthers(Object left, Object right, int line) {
    throw new RunError(
        line, "Cannot add " + Values.describe(left) + " and " + Values.describe(right) + ".");
  }
}
