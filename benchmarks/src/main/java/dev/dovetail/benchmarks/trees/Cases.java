package dev.dovetail.benchmarks.trees;

import dev.dovetail.Compose;
import dev.dovetail.Operation;

/** Dovetail: one trait of cases for each operation. */
final class Cases {
  private Cases() {}

  @Compose({EvalCases.class, DepthCases.class})
  interface Stateless extends Arithmetic<Exp> {}

  @Compose({EvalCases.class, DepthCases.class})
  interface AsData extends Arithmetic<Data> {}

  @Compose({CountingEvalCases.class, DepthCases.class})
  interface Stateful extends Arithmetic<Exp> {}

  @Operation(of = Eval.class, over = Arithmetic.class)
  static class EvalCases {
    int lit(int value) {
      return value;
    }

    int neg(Eval operand) {
      return -operand.eval();
    }

    int add(Eval left, Eval right) {
      return left.eval() + right.eval();
    }

    int sub(Eval left, Eval right) {
      return left.eval() - right.eval();
    }

    int mul(Eval left, Eval right) {
      return left.eval() * right.eval();
    }
  }

  /** Adds a running count to each result, so that the answer shows whether the state is shared. */
  @Operation(of = Eval.class, over = Arithmetic.class)
  static class CountingEvalCases {
    private int steps;

    int lit(int value) {
      return value + steps++;
    }

    int neg(Eval operand) {
      return -operand.eval() + steps++;
    }

    int add(Eval left, Eval right) {
      return left.eval() + right.eval() + steps++;
    }

    int sub(Eval left, Eval right) {
      return left.eval() - right.eval() + steps++;
    }

    int mul(Eval left, Eval right) {
      return left.eval() * right.eval() + steps++;
    }
  }

  @Operation(of = Depth.class, over = Arithmetic.class)
  static class DepthCases {
    int lit(int value) {
      return 1;
    }

    int neg(Depth operand) {
      return 1 + operand.depth();
    }

    int add(Depth left, Depth right) {
      return 1 + Math.max(left.depth(), right.depth());
    }

    int sub(Depth left, Depth right) {
      return 1 + Math.max(left.depth(), right.depth());
    }

    int mul(Depth left, Depth right) {
      return 1 + Math.max(left.depth(), right.depth());
    }
  }
}
