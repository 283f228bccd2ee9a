package dev.dovetail.calculus.relation;

import static dev.dovetail.calculus.relation.Type.Extreme.TOP;

import dev.dovetail.calculus.relation.Type.Arrow;
import java.util.Optional;

/** Finds what is not mergeable: all but functions that no value fits both of, or that agree. */
final class Interference extends Descent {
  Interference(Calculus calculus) {
    super(calculus);
  }

  @Override
  boolean isHarmless(Type type) {
    return type == TOP;
  }

  @Override
  Optional<Clash> functions(Arrow left, Arrow right, Clash trail) {
    Arrow renamed = renamedLike(left, right);
    boolean allEqual = true;
    for (int i = 0; i < right.parameters().size(); i++) {
      Type one = renamed.parameters().get(i);
      Type other = right.parameters().get(i);
      if (calculus.distinction().holds(one, other)) {
        return Optional.empty();
      }
      allEqual &=
          one.equals(other) || (isNominallyBelow(one, other) && isNominallyBelow(other, one));
    }
    return allEqual ? walk(renamed.result(), right.result(), trail) : Optional.of(trail);
  }

  @Override
  boolean atoms(Type left, Type right) {
    return true;
  }
}
