package dev.dovetail.examples.language.functions;

import dev.dovetail.Operation;
import dev.dovetail.examples.language.core.Precedence;
import dev.dovetail.examples.language.core.Print;
import dev.dovetail.examples.language.core.Type;

@Operation(of = Print.class, over = Functions.class)
public class PrintFunctions {
  public String function(String parameter, Type type, Print body, Precedence context) {
    return Precedence.ANY.within(
        context, "fun (" + parameter + ": " + type + ") -> " + body.print());
  }

  public String call(Print function, Print argument, Precedence context) {
    return function.print(Precedence.CALL) + "(" + argument.print() + ")";
  }
}
