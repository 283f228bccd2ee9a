package dev.dovetail.examples.language.numbers;

import static dev.dovetail.examples.language.core.Precedence.CALL;
import static dev.dovetail.examples.language.core.Precedence.PRODUCT;
import static dev.dovetail.examples.language.core.Precedence.SUM;

import dev.dovetail.Operation;
import dev.dovetail.examples.language.core.Precedence;
import dev.dovetail.examples.language.core.Print;

@Operation(of = Print.class, over = Numbers.class)
public class PrintNumbers {
  public String number(long value, Precedence context) {
    return Long.toString(value);
  }

  public String add(Print left, Print right, Precedence context) {
    return SUM.within(context, left.print(SUM) + " + " + right.print(PRODUCT));
  }

  public String subtract(Print left, Print right, Precedence context) {
    return SUM.within(context, left.print(SUM) + " - " + right.print(PRODUCT));
  }

  public String multiply(Print left, Print right, Precedence context) {
    return PRODUCT.within(context, left.print(PRODUCT) + " * " + right.print(CALL));
  }

  public String divide(Print left, Print right, Precedence context) {
    return PRODUCT.within(context, left.print(PRODUCT) + " / " + right.print(CALL));
  }
}
