package dev.dovetail.examples.algebras;

/** Builds one tree, then prints and evaluates it. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Calculator calculator = new ComposedCalculator();
    Expression tree = calculator.negate(sum(calculator));
    System.out.println(tree.print() + " = " + tree.eval());
  }

  /** Written against the first language, and still good for every extension of it. */
  static <E> E sum(Arithmetic<E> arithmetic) {
    return arithmetic.add(arithmetic.number(1), arithmetic.number(2));
  }
}
