package dev.dovetail.examples.algebras;

public final class EvalNegation implements Negation<Eval> {
  @Override
  public Eval negate(Eval operand) {
    return () -> -operand.eval();
  }
}
