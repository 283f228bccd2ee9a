package dev.dovetail.examples.language.functions;

import dev.dovetail.Operation;
import dev.dovetail.examples.language.core.Eval;
import dev.dovetail.examples.language.core.Scope;
import dev.dovetail.examples.language.core.Type;

@Operation(of = Eval.class, over = Functions.class)
public class EvalFunctions {
  public Object function(String parameter, Type type, Eval body, Scope<Object> values) {
    return new Closure(parameter, body, values);
  }

  public Object call(Eval function, Eval argument, Scope<Object> values) {
    return ((Closure) function.eval(values)).apply(argument.eval(values));
  }

  private record Closure(String parameter, Eval body, Scope<Object> captured) {
    Object apply(Object argument) {
      return body.eval(captured.with(parameter, argument));
    }

    @Override
    public String toString() {
      return "<function>";
    }
  }
}
