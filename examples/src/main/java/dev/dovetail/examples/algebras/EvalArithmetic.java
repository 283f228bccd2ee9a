package dev.dovetail.examples.algebras;

public final class EvalArithmetic implements Arithmetic<Eval> {
  @Override
  public Eval number(int value) {
    return () -> value;
  }

  @Override
  public Eval add(Eval left, Eval right) {
    return () -> left.eval() + right.eval();
  }
}
