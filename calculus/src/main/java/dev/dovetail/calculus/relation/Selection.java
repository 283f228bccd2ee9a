package dev.dovetail.calculus.relation;

import static dev.dovetail.calculus.relation.Type.Extreme.BOT;

import dev.dovetail.calculus.relation.Type.And;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Field;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Applicative selection: every branch of a merge that fits contributes to the result. */
public final class Selection {
  private Selection() {}

  /** The type of the field, if the type has one with that label. */
  public static Optional<Type> project(Calculus calculus, Type type, String label) {
    Type record = type instanceof Type.Leaf leaf ? calculus.unfolding().members(leaf, label) : type;
    if (record instanceof And) {
      return each(record, operand -> project(calculus, operand, label));
    } else if (record instanceof Field field && field.label().equals(label)) {
      return Optional.of(field.type());
    }
    return Optional.of(record).filter(BOT::equals);
  }

  /** The methods of that name which a value of the type has. */
  public static List<Arrow> methods(Calculus calculus, Type type, String name) {
    return project(calculus, type, name).stream()
        .flatMap(found -> found.conjuncts().stream())
        .map(Arrow.class::cast)
        .toList();
  }

  /** The result of applying the function to the arguments that {@code use} takes. */
  public static Optional<Type> apply(Calculus calculus, Type function, Arrow use) {
    if (function instanceof And) {
      return each(function, operand -> apply(calculus, operand, use));
    } else if (function instanceof Arrow arrow) {
      return calculus.subtyping().standIn(arrow, use).map(Arrow::result);
    }
    return Optional.of(function).filter(BOT::equals);
  }

  private static Optional<Type> each(Type merge, Function<Type, Optional<Type>> select) {
    List<Type> found = merge.conjuncts().stream().flatMap(t -> select.apply(t).stream()).toList();
    return found.isEmpty() ? Optional.empty() : Optional.of(Type.and(found));
  }
}
