package dev.dovetail.examples.language.let;

import dev.dovetail.Operation;
import dev.dovetail.examples.language.core.Precedence;
import dev.dovetail.examples.language.core.Print;

@Operation(of = Print.class, over = Let.class)
public class PrintLet {
  public String let(String name, Print value, Print body, Precedence context) {
    return Precedence.ANY.within(
        context, "let " + name + " = " + value.print() + " in " + body.print());
  }
}
