package dev.dovetail.benchmarks.trees;

/** By hand: a class for each constructor, with a method for each operation. */
final class NodeClasses implements Arithmetic<Node> {
  @Override
  public Node lit(int value) {
    return new Lit(value);
  }

  @Override
  public Node neg(Node operand) {
    return new Neg(operand);
  }

  @Override
  public Node add(Node left, Node right) {
    return new Add(left, right);
  }

  @Override
  public Node sub(Node left, Node right) {
    return new Sub(left, right);
  }

  @Override
  public Node mul(Node left, Node right) {
    return new Mul(left, right);
  }

  private record Lit(int value) implements Node {
    @Override
    public int eval() {
      return value;
    }

    @Override
    public int depth() {
      return 1;
    }
  }

  private record Neg(Node operand) implements Node {
    @Override
    public int eval() {
      return -operand.eval();
    }

    @Override
    public int depth() {
      return 1 + operand.depth();
    }
  }

  private record Add(Node left, Node right) implements Node {
    @Override
    public int eval() {
      return left.eval() + right.eval();
    }

    @Override
    public int depth() {
      return 1 + Math.max(left.depth(), right.depth());
    }
  }

  private record Sub(Node left, Node right) implements Node {
    @Override
    public int eval() {
      return left.eval() - right.eval();
    }

    @Override
    public int depth() {
      return 1 + Math.max(left.depth(), right.depth());
    }
  }

  private record Mul(Node left, Node right) implements Node {
    @Override
    public int eval() {
      return left.eval() * right.eval();
    }

    @Override
    public int depth() {
      return 1 + Math.max(left.depth(), right.depth());
    }
  }
}
