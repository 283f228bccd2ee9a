package dev.dovetail.examples.algebras;

/** Where the two extensions meet: the only case that joining them calls for. */
public final class PrintNegation implements Negation<Print> {
  @Override
  public Print negate(Print operand) {
    return () -> "-" + operand.print();
  }
}
