package dev.dovetail.examples.algebras;

public final class PrintArithmetic implements Arithmetic<Print> {
  @Override
  public Print number(int value) {
    return () -> Integer.toString(value);
  }

  @Override
  public Print add(Print left, Print right) {
    return () -> "(" + left.print() + " + " + right.print() + ")";
  }
}
