package dev.dovetail.calculus.relation;

import static dev.dovetail.calculus.relation.Type.Extreme.BOT;

import dev.dovetail.calculus.relation.Type.And;
import dev.dovetail.calculus.relation.Type.Base;
import java.util.List;

/** Distinguishability: no value has both types. */
public final class Distinction {
  private final Calculus calculus;

  Distinction(Calculus calculus) {
    this.calculus = calculus;
  }

  public boolean holds(Type left, Type right) {
    if (left == BOT || right == BOT) {
      return true;
    }
    List<Type> cases = Splitting.splitOr(left);
    if (!cases.isEmpty()) {
      return cases.stream().allMatch(piece -> holds(piece, right));
    } else if (!Splitting.splitOr(right).isEmpty()) {
      return holds(right, left);
    } else if (left instanceof And and) {
      return and.operands().stream().anyMatch(operand -> holds(operand, right));
    } else if (right instanceof And) {
      return holds(right, left);
    }
    // An @Intersection record also passes for each of its components.
    return left instanceof Base one
        && right instanceof Base other
        && !calculus.subtyping().holds(left, right)
        && !calculus.subtyping().holds(right, left)
        && calculus.java().sealed().areDisjoint(one.java(), other.java());
  }
}
