package dev.dovetail.benchmarks.trees;

import dev.dovetail.Compose;

/** One object algebra for each operation, and Dovetail's merge of the two. */
final class Algebras {
  private Algebras() {}

  @Compose({EvalAlgebra.class, DepthAlgebra.class})
  interface Merged extends Arithmetic<Exp> {}

  static class EvalAlgebra implements Arithmetic<Eval> {
    @Override
    public Eval lit(int value) {
      return () -> value;
    }

    @Override
    public Eval neg(Eval operand) {
      return () -> -operand.eval();
    }

    @Override
    public Eval add(Eval left, Eval right) {
      return () -> left.eval() + right.eval();
    }

    @Override
    public Eval sub(Eval left, Eval right) {
      return () -> left.eval() - right.eval();
    }

    @Override
    public Eval mul(Eval left, Eval right) {
      return () -> left.eval() * right.eval();
    }
  }

  static class DepthAlgebra implements Arithmetic<Depth> {
    @Override
    public Depth lit(int value) {
      return () -> 1;
    }

    @Override
    public Depth neg(Depth operand) {
      return () -> 1 + operand.depth();
    }

    @Override
    public Depth add(Depth left, Depth right) {
      return () -> 1 + Math.max(left.depth(), right.depth());
    }

    @Override
    public Depth sub(Depth left, Depth right) {
      return () -> 1 + Math.max(left.depth(), right.depth());
    }

    @Override
    public Depth mul(Depth left, Depth right) {
      return () -> 1 + Math.max(left.depth(), right.depth());
    }
  }
}
