package dev.dovetail.runtime;

/** Two algebras over one signature. Every type here is package-private. */
final class Expressions {
  private Expressions() {}

  interface Num<E> {
    E lit(int value);

    E add(E left, E right);
  }

  interface Eval {
    int eval();
  }

  interface Print {
    String print();
  }

  interface Exp extends Eval, Print {}

  interface Lang extends Num<Exp> {}

  static class EvalNum implements Num<Eval> {
    @Override
    public Eval lit(int value) {
      return () -> value;
    }

    @Override
    public Eval add(Eval left, Eval right) {
      return () -> left.eval() + right.eval();
    }
  }

  static class PrintNum implements Num<Print> {
    @Override
    public Print lit(int value) {
      return () -> "" + value;
    }

    @Override
    public Print add(Print left, Print right) {
      return () -> "(" + left.print() + " + " + right.print() + ")";
    }
  }

  static Merge evaluating(Num<Eval> algebra) {
    return Merge.of(new TypeRef<Num<Eval>>() {}, algebra);
  }

  static Merge printing(Num<Print> algebra) {
    return Merge.of(new TypeRef<Num<Print>>() {}, algebra);
  }

  static Merge both() {
    return evaluating(new EvalNum()).and(printing(new PrintNum()));
  }
}
