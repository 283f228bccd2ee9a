package dev.dovetail.examples.language.booleans;

import dev.dovetail.Operation;
import dev.dovetail.examples.language.core.Check;
import dev.dovetail.examples.language.core.Scope;
import dev.dovetail.examples.language.core.Type;
import dev.dovetail.examples.language.numbers.Numbers;

@Operation(of = Check.class, over = Booleans.class)
public class CheckBooleans {
  public Type bool(boolean value, Scope<Type> types) {
    return Booleans.BOOL;
  }

  public Type less(Check left, Check right, Scope<Type> types) {
    return comparison(left, right, types);
  }

  public Type equal(Check left, Check right, Scope<Type> types) {
    return comparison(left, right, types);
  }

  public Type ifElse(Check condition, Check then, Check otherwise, Scope<Type> types) {
    condition.expect(Booleans.BOOL, types);
    Type result = then.type(types);
    otherwise.expect(result, types);
    return result;
  }

  private static Type comparison(Check left, Check right, Scope<Type> types) {
    left.expect(Numbers.INT, types);
    right.expect(Numbers.INT, types);
    return Booleans.BOOL;
  }
}
