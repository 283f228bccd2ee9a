package dev.dovetail.calculus.relation;

import dev.dovetail.calculus.relation.Type.And;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Field;
import dev.dovetail.calculus.relation.Type.Or;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Splits a type into two or more that mean the same together (BCD distributivity). */
public final class Splitting {
  private Splitting() {}

  /** The types whose union this is, or none. */
  public static List<Type> splitOr(Type type) {
    if (type instanceof Or or) {
      return List.of(or.left(), or.right());
    }
    return type instanceof And and
        ? splitFirst(and.operands(), Splitting::splitOr, And::new)
        : List.of();
  }

  /** The types whose intersection this is, or none for an ordinary type. */
  public static List<Type> splitAnd(Type type) {
    if (type instanceof And and) {
      return and.operands();
    } else if (type instanceof Field field) {
      return splitAnd(field.type()).stream().<Type>map(t -> new Field(field.label(), t)).toList();
    } else if (type instanceof Or or) {
      return splitFirst(
          List.of(or.left(), or.right()), Splitting::splitAnd, s -> new Or(s.get(0), s.get(1)));
    } else if (type instanceof Arrow arrow) {
      List<Type> results = splitAnd(arrow.result());
      return results.isEmpty()
          ? splitFirst(arrow.parameters(), Splitting::splitOr, p -> arrow.with(p, arrow.result()))
          : results.stream().<Type>map(result -> arrow.with(arrow.parameters(), result)).toList();
    }
    return List.of();
  }

  /** Splits the first operand that can be split, and rebuilds the type around each piece. */
  private static List<Type> splitFirst(
      List<Type> operands, Function<Type, List<Type>> split, Function<List<Type>, Type> rebuild) {
    for (int i = 0; i < operands.size(); i++) {
      int position = i;
      List<Type> pieces = split.apply(operands.get(i));
      if (!pieces.isEmpty()) {
        return pieces.stream().map(p -> rebuild.apply(replaced(operands, position, p))).toList();
      }
    }
    return List.of();
  }

  static List<Type> replaced(List<Type> types, int position, Type replacement) {
    List<Type> changed = new ArrayList<>(types);
    changed.set(position, replacement);
    return List.copyOf(changed);
  }
}
