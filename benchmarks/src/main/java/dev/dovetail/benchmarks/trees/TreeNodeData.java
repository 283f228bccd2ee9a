package dev.dovetail.benchmarks.trees;

/** Dovetail: {@code rewrite} with patterns, and {@code walk}. */
record TreeNodeData(Data root) implements DataTree {
  static final Arithmetic<Data> MAKE = new ComposedCases_AsData();

  @Override
  public DataTree fold() {
    return new TreeNodeData(root.rewrite(TreeNodeData::folded));
  }

  private static Data folded(Data node) {
    ArithmeticPattern<Data> pattern = ArithmeticPattern.of(node);
    if (pattern instanceof ArithmeticPattern.Add<Data> add
        && ArithmeticPattern.of(add.left()) instanceof ArithmeticPattern.Lit<Data> left
        && ArithmeticPattern.of(add.right()) instanceof ArithmeticPattern.Lit<Data> right) {
      return MAKE.lit(left.value() + right.value());
    }
    if (pattern instanceof ArithmeticPattern.Mul<Data> mul
        && ArithmeticPattern.of(mul.left()) instanceof ArithmeticPattern.Lit<Data> left
        && ArithmeticPattern.of(mul.right()) instanceof ArithmeticPattern.Lit<Data> right) {
      return MAKE.lit(left.value() * right.value());
    }
    return node;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public long descendants() {
    return root.walk().filter(node -> node != root).count();
  }

  @Override
  public int eval() {
    return root.eval();
  }
}
