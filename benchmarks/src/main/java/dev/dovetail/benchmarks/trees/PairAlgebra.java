package dev.dovetail.benchmarks.trees;

/** The combinator that merges two object algebras by hand: a node is a pair of their nodes. */
record PairAlgebra<A, B>(Arithmetic<A> first, Arithmetic<B> second)
    implements Arithmetic<PairAlgebra.Pair<A, B>> {
  record Pair<A, B>(A first, B second) {}

  @Override
  public Pair<A, B> lit(int value) {
    return new Pair<>(first.lit(value), second.lit(value));
  }

  @Override
  public Pair<A, B> neg(Pair<A, B> operand) {
    return new Pair<>(first.neg(operand.first), second.neg(operand.second));
  }

  @Override
  public Pair<A, B> add(Pair<A, B> left, Pair<A, B> right) {
    return new Pair<>(first.add(left.first, right.first), second.add(left.second, right.second));
  }

  @Override
  public Pair<A, B> sub(Pair<A, B> left, Pair<A, B> right) {
    return new Pair<>(first.sub(left.first, right.first), second.sub(left.second, right.second));
  }

  @Override
  public Pair<A, B> mul(Pair<A, B> left, Pair<A, B> right) {
    return new Pair<>(first.mul(left.first, right.first), second.mul(left.second, right.second));
  }
}
