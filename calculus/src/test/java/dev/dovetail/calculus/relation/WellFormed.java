package dev.dovetail.calculus.relation;

import static dev.dovetail.calculus.relation.Type.Extreme.TOP;

import dev.dovetail.calculus.relation.Type.And;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Field;
import java.util.List;
import java.util.stream.IntStream;

/** Well-formedness of types without unions (Liberating Merges, Figs. 4 and 7). */
final class WellFormed {
  private WellFormed() {}

  static boolean isStrict(Type type) {
    if (type instanceof And and) {
      return and.operands().stream().allMatch(t -> t != TOP && isStrict(t)) && areApart(and);
    } else if (type instanceof Arrow arrow) {
      return isStrict(arrow.parameters().get(0)) && isStrictAndOrdinary(arrow.result());
    }
    return !(type instanceof Field field) || isStrictAndOrdinary(field.type());
  }

  static boolean isRelaxed(Type type) {
    if (type instanceof And and) {
      return and.operands().stream().allMatch(WellFormed::isRelaxed) && areApart(and);
    } else if (type instanceof Arrow arrow) {
      return isRelaxed(arrow.parameters().get(0)) && isStrict(arrow.result());
    }
    return !(type instanceof Field field) || isStrict(field.type());
  }

  private static boolean isStrictAndOrdinary(Type type) {
    return isStrict(type) && Splitting.splitAnd(type).isEmpty();
  }

  private static boolean areApart(And and) {
    List<Type> operands = and.operands();
    return IntStream.range(1, operands.size())
        .allMatch(i -> Relations.apart(Type.and(operands.subList(0, i)), operands.get(i)));
  }
}
