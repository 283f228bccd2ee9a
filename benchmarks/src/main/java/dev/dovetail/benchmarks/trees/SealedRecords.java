package dev.dovetail.benchmarks.trees;

/** By hand: a closed match, as the chain of tests that Java 17 has for it. */
final class SealedRecords implements Arithmetic<SealedRecords.Term> {
  sealed interface Term {}

  record Lit(int value) implements Term {}

  record Neg(Term operand) implements Term {}

  record Add(Term left, Term right) implements Term {}

  record Sub(Term left, Term right) implements Term {}

  record Mul(Term left, Term right) implements Term {}

  static int eval(Term term) {
    if (term instanceof Lit lit) {
      return lit.value;
    }
    if (term instanceof Neg neg) {
      return -eval(neg.operand);
    }
    if (term instanceof Add add) {
      return eval(add.left) + eval(add.right);
    }
    if (term instanceof Sub sub) {
      return eval(sub.left) - eval(sub.right);
    }
    Mul mul = (Mul) term;
    return eval(mul.left) * eval(mul.right);
  }

  static int depth(Term term) {
    if (term instanceof Lit) {
      return 1;
    }
    if (term instanceof Neg neg) {
      return 1 + depth(neg.operand);
    }
    if (term instanceof Add add) {
      return 1 + Math.max(depth(add.left), depth(add.right));
    }
    if (term instanceof Sub sub) {
      return 1 + Math.max(depth(sub.left), depth(sub.right));
    }
    Mul mul = (Mul) term;
    return 1 + Math.max(depth(mul.left), depth(mul.right));
  }

  @Override
  public Term lit(int value) {
    return new Lit(value);
  }

  @Override
  public Term neg(Term operand) {
    return new Neg(operand);
  }

  @Override
  public Term add(Term left, Term right) {
    return new Add(left, right);
  }

  @Override
  public Term sub(Term left, Term right) {
    return new Sub(left, right);
  }

  @Override
  public Term mul(Term left, Term right) {
    return new Mul(left, right);
  }
}
