package dev.dovetail.calculus.relation;

import static dev.dovetail.calculus.relation.Type.Extreme.TOP;

import java.util.List;
import java.util.Optional;

/** The tests of whether two types may be merged. The names are those of {@code MergeRule}. */
public enum Rule {
  APART,
  DISJOINT,
  MERGEABLE,
  FIRST_WINS;

  /** Why the two types may not be merged, if so. */
  public Optional<Clash> clash(Calculus calculus, Type left, Type right) {
    return switch (this) {
      case APART ->
          shadow(calculus, left, right).or(() -> shadow(calculus, right, left).map(Clash::swapped));
      case DISJOINT -> new Overlap(calculus).clash(left, right);
      case MERGEABLE -> new Interference(calculus).clash(left, right);
      case FIRST_WINS -> Optional.empty();
    };
  }

  private static Optional<Clash> shadow(Calculus calculus, Type left, Type right) {
    List<Type> pieces = right.conjuncts().stream().filter(piece -> piece != TOP).toList();
    return pieces.isEmpty()
        ? Optional.empty()
        : new Shadowing(calculus).clash(left, Type.and(pieces));
  }
}
