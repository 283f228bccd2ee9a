package dev.dovetail.examples.language.let;

import dev.dovetail.Operation;
import dev.dovetail.examples.language.core.Eval;
import dev.dovetail.examples.language.core.Scope;

@Operation(of = Eval.class, over = Let.class)
public class EvalLet {
  public Object let(String name, Eval value, Eval body, Scope<Object> values) {
    return body.eval(values.with(name, value.eval(values)));
  }
}
