package dev.dovetail.examples.language.numbers;

import dev.dovetail.Operation;
import dev.dovetail.examples.language.core.Check;
import dev.dovetail.examples.language.core.Scope;
import dev.dovetail.examples.language.core.Type;

@Operation(of = Check.class, over = Numbers.class)
public class CheckNumbers {
  public Type number(long value, Scope<Type> types) {
    return Numbers.INT;
  }

  public Type add(Check left, Check right, Scope<Type> types) {
    return arithmetic(left, right, types);
  }

  public Type subtract(Check left, Check right, Scope<Type> types) {
    return arithmetic(left, right, types);
  }

  public Type multiply(Check left, Check right, Scope<Type> types) {
    return arithmetic(left, right, types);
  }

  public Type divide(Check left, Check right, Scope<Type> types) {
    return arithmetic(left, right, types);
  }

  private static Type arithmetic(Check left, Check right, Scope<Type> types) {
    left.expect(Numbers.INT, types);
    right.expect(Numbers.INT, types);
    return Numbers.INT;
  }
}
