package dev.dovetail.examples.language.variables;

import dev.dovetail.Operation;
import dev.dovetail.examples.language.core.Precedence;
import dev.dovetail.examples.language.core.Print;

@Operation(of = Print.class, over = Variables.class)
public class PrintVariables {
  public String variable(String name, Precedence context) {
    return name;
  }
}
