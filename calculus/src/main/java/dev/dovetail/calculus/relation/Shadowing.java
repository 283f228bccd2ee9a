package dev.dovetail.calculus.relation;

import static dev.dovetail.calculus.relation.Type.Extreme.BOT;
import static dev.dovetail.calculus.relation.Type.Extreme.TOP;

import dev.dovetail.calculus.relation.Type.Arrow;
import java.util.Optional;

/** Finds a piece of the left type that is below a piece of the right one, and so can hide it. */
final class Shadowing extends Descent {
  Shadowing(Calculus calculus) {
    super(calculus);
  }

  @Override
  boolean isHarmless(Type type) {
    return false;
  }

  @Override
  Optional<Clash> functions(Arrow left, Arrow right, Clash trail) {
    return calculus
        .subtyping()
        .standIn(left, right)
        .flatMap(applied -> walk(applied.result(), right.result(), trail));
  }

  @Override
  boolean atoms(Type left, Type right) {
    return right == TOP || left == BOT || isNominallyBelow(left, right);
  }

  @Override
  boolean interfaces(Type left, Type right) {
    return isNominallyBelow(left, right);
  }
}
