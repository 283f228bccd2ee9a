package dev.dovetail.benchmarks.trees;

/** By hand: a visitor for each operation. It returns {@code int}, so that nothing is boxed. */
final class Visitors implements Arithmetic<Visitors.Term> {
  private static final Visitor EVAL = new EvalVisitor();
  private static final Visitor DEPTH = new DepthVisitor();

  static int eval(Term term) {
    return term.accept(EVAL);
  }

  static int depth(Term term) {
    return term.accept(DEPTH);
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

  interface Term {
    int accept(Visitor visitor);
  }

  interface Visitor {
    int visit(Lit node);

    int visit(Neg node);

    int visit(Add node);

    int visit(Sub node);

    int visit(Mul node);
  }

  record Lit(int value) implements Term {
    @Override
    public int accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  record Neg(Term operand) implements Term {
    @Override
    public int accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  record Add(Term left, Term right) implements Term {
    @Override
    public int accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  record Sub(Term left, Term right) implements Term {
    @Override
    public int accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  record Mul(Term left, Term right) implements Term {
    @Override
    public int accept(Visitor visitor) {
      return visitor.visit(this);
    }
  }

  private static final class EvalVisitor implements Visitor {
    @Override
    public int visit(Lit node) {
      return node.value;
    }

    @Override
    public int visit(Neg node) {
      return -node.operand.accept(this);
    }

    @Override
    public int visit(Add node) {
      return node.left.accept(this) + node.right.accept(this);
    }

    @Override
    public int visit(Sub node) {
      return node.left.accept(this) - node.right.accept(this);
    }

    @Override
    public int visit(Mul node) {
      return node.left.accept(this) * node.right.accept(this);
    }
  }

  private static final class DepthVisitor implements Visitor {
    @Override
    public int visit(Lit node) {
      return 1;
    }

    @Override
    public int visit(Neg node) {
      return 1 + node.operand.accept(this);
    }

    @Override
    public int visit(Add node) {
      return 1 + Math.max(node.left.accept(this), node.right.accept(this));
    }

    @Override
    public int visit(Sub node) {
      return 1 + Math.max(node.left.accept(this), node.right.accept(this));
    }

    @Override
    public int visit(Mul node) {
      return 1 + Math.max(node.left.accept(this), node.right.accept(this));
    }
  }
}
