package dev.dovetail.benchmarks.trees;

/** By hand, with state: the node classes are inner classes that share one count. */
final class CountingNodeClasses implements Arithmetic<Node> {
  private int steps;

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

  private final class Lit implements Node {
    private final int value;

    Lit(int value) {
      this.value = value;
    }

    @Override
    public int eval() {
      return value + steps++;
    }

    @Override
    public int depth() {
      return 1;
    }
  }

  private final class Neg implements Node {
    private final Node operand;

    Neg(Node operand) {
      this.operand = operand;
    }

    @Override
    public int eval() {
      return -operand.eval() + steps++;
    }

    @Override
    public int depth() {
      return 1 + operand.depth();
    }
  }

  private final class Add implements Node {
    private final Node left;
    private final Node right;

    Add(Node left, Node right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public int eval() {
      return left.eval() + right.eval() + steps++;
    }

    @Override
    public int depth() {
      return 1 + Math.max(left.depth(), right.depth());
    }
  }

  private final class Sub implements Node {
    private final Node left;
    private final Node right;

    Sub(Node left, Node right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public int eval() {
      return left.eval() - right.eval() + steps++;
    }

    @Override
    public int depth() {
      return 1 + Math.max(left.depth(), right.depth());
    }
  }

  private final class Mul implements Node {
    private final Node left;
    private final Node right;

    Mul(Node left, Node right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public int eval() {
      return left.eval() * right.eval() + steps++;
    }

    @Override
    public int depth() {
      return 1 + Math.max(left.depth(), right.depth());
    }
  }
}
