package dev.dovetail.examples.language.functions;

import dev.dovetail.Operation;
import dev.dovetail.examples.language.core.Check;
import dev.dovetail.examples.language.core.ProgramException;
import dev.dovetail.examples.language.core.Scope;
import dev.dovetail.examples.language.core.Type;

@Operation(of = Check.class, over = Functions.class)
public class CheckFunctions {
  public Type function(String parameter, Type type, Check body, Scope<Type> types) {
    return new Functions.Arrow(type, body.type(types.with(parameter, type)));
  }

  public Type call(Check function, Check argument, Scope<Type> types) {
    Type found = function.type(types);
    if (!(found instanceof Functions.Arrow arrow)) {
      throw new ProgramException("type error: expected a function but found " + found);
    }
    argument.expect(arrow.parameter(), types);
    return arrow.result();
  }
}
