package dev.dovetail.calculus.relation;

import static dev.dovetail.calculus.relation.Type.Extreme.TOP;

import dev.dovetail.calculus.relation.Type.And;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Field;
import dev.dovetail.calculus.relation.Type.Rest;
import java.util.List;

/** Type difference: what is left of a type when all that another one covers is taken out. */
public final class Difference {
  private final Calculus calculus;

  Difference(Calculus calculus) {
    this.calculus = calculus;
  }

  public Type minus(Type type, Type removed) {
    List<Type> pieces = Splitting.splitAnd(type);
    if (pieces.isEmpty()) {
      return calculus.subtyping().holds(removed, type) ? TOP : trimmed(type, removed);
    }
    Type first = pieces.get(0);
    Type right = minus(Type.and(pieces.subList(1, pieces.size())), both(removed, first));
    Type left = minus(first, both(removed, right));
    return both(left, right);
  }

  private static Type both(Type left, Type right) {
    return left == TOP ? right : right == TOP ? left : new And(List.of(left, right));
  }

  /** An ordinary type that is not covered whole may still lose methods of a Java result. */
  private Type trimmed(Type type, Type removed) {
    if (type instanceof Field field) {
      Type inside = Selection.project(calculus, removed, field.label()).orElse(TOP);
      return new Field(field.label(), trimmed(field.type(), inside));
    } else if (type instanceof Arrow arrow) {
      Type inside = Selection.apply(calculus, removed, arrow).orElse(TOP);
      List<Type> parameters = arrow.parameters().stream().map(p -> minus(p, TOP)).toList();
      return arrow.with(parameters, trimmed(arrow.result(), inside));
    } else if (type instanceof Type.Leaf leaf && removed != TOP && overlaps(removed, leaf)) {
      Type earlier = leaf instanceof Rest rest ? rest.removed() : TOP;
      List<Type> all = both(earlier, removed).conjuncts().stream().distinct().toList();
      return new Rest(leaf.java(), Type.and(all));
    }
    return type;
  }

  private boolean overlaps(Type removed, Type.Leaf leaf) {
    return (Unfolding.isOpenInterface(leaf) || calculus.unfolding().isIntersection(leaf.java()))
        && new Shadowing(calculus).clash(removed, leaf).isPresent();
  }
}
