package dev.dovetail.examples.language.variables;

import dev.dovetail.Operation;
import dev.dovetail.examples.language.core.Eval;
import dev.dovetail.examples.language.core.Scope;

@Operation(of = Eval.class, over = Variables.class)
public class EvalVariables {
  public Object variable(String name, Scope<Object> values) {
    return values.lookUp(name);
  }
}
