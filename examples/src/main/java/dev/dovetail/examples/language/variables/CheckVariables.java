package dev.dovetail.examples.language.variables;

import dev.dovetail.Operation;
import dev.dovetail.examples.language.core.Check;
import dev.dovetail.examples.language.core.Scope;
import dev.dovetail.examples.language.core.Type;

@Operation(of = Check.class, over = Variables.class)
public class CheckVariables {
  public Type variable(String name, Scope<Type> types) {
    return types.lookUp(name);
  }
}
