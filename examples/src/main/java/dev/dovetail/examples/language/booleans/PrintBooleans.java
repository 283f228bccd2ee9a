package dev.dovetail.examples.language.booleans;

import static dev.dovetail.examples.language.core.Precedence.ANY;
import static dev.dovetail.examples.language.core.Precedence.COMPARISON;
import static dev.dovetail.examples.language.core.Precedence.SUM;

import dev.dovetail.Operation;
import dev.dovetail.examples.language.core.Precedence;
import dev.dovetail.examples.language.core.Print;

@Operation(of = Print.class, over = Booleans.class)
public class PrintBooleans {
  public String bool(boolean value, Precedence context) {
    return Boolean.toString(value);
  }

  public String less(Print left, Print right, Precedence context) {
    return COMPARISON.within(context, left.print(SUM) + " < " + right.print(SUM));
  }

  public String equal(Print left, Print right, Precedence context) {
    return COMPARISON.within(context, left.print(SUM) + " == " + right.print(SUM));
  }

  public String ifElse(Print condition, Print then, Print otherwise, Precedence context) {
    return ANY.within(
        context,
        "if " + condition.print() + " then " + then.print() + " else " + otherwise.print());
  }
}
