package dev.dovetail.examples.language.numbers;

import dev.dovetail.Operation;
import dev.dovetail.examples.language.core.Eval;
import dev.dovetail.examples.language.core.ProgramException;
import dev.dovetail.examples.language.core.Scope;
import java.util.function.LongBinaryOperator;

@Operation(of = Eval.class, over = Numbers.class)
public class EvalNumbers {
  public long number(long value, Scope<Object> values) {
    return value;
  }

  public long add(Eval left, Eval right, Scope<Object> values) {
    return apply(Math::addExact, left, right, values);
  }

  public long subtract(Eval left, Eval right, Scope<Object> values) {
    return apply(Math::subtractExact, left, right, values);
  }

  public long multiply(Eval left, Eval right, Scope<Object> values) {
    return apply(Math::multiplyExact, left, right, values);
  }

  public long divide(Eval left, Eval right, Scope<Object> values) {
    return apply(EvalNumbers::divideExact, left, right, values);
  }

  private static long apply(
      LongBinaryOperator operator, Eval left, Eval right, Scope<Object> values) {
    try {
      return operator.applyAsLong((long) left.eval(values), (long) right.eval(values));
    } catch (ArithmeticException e) {
      throw new ProgramException("overflow: the result does not fit in 64 bits");
    }
  }

  private static long divideExact(long dividend, long divisor) {
    if (divisor == 0) {
      throw new ProgramException("division by zero");
    }
    return divisor == -1 ? Math.negateExact(dividend) : dividend / divisor;
  }
}
