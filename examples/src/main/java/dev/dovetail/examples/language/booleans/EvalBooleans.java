package dev.dovetail.examples.language.booleans;

import dev.dovetail.Operation;
import dev.dovetail.examples.language.core.Eval;
import dev.dovetail.examples.language.core.Scope;

@Operation(of = Eval.class, over = Booleans.class)
public class EvalBooleans {
  public boolean bool(boolean value, Scope<Object> values) {
    return value;
  }

  public boolean less(Eval left, Eval right, Scope<Object> values) {
    return (long) left.eval(values) < (long) right.eval(values);
  }

  public boolean equal(Eval left, Eval right, Scope<Object> values) {
    return left.eval(values).equals(right.eval(values));
  }

  public Object ifElse(Eval condition, Eval then, Eval otherwise, Scope<Object> values) {
    return (boolean) condition.eval(values) ? then.eval(values) : otherwise.eval(values);
  }
}
