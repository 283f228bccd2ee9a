package dev.dovetail.calculus.relation;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.dovetail.calculus.relation.Type.Extreme.BOT;
import static dev.dovetail.calculus.relation.Type.Extreme.TOP;

import dev.dovetail.calculus.host.Atom;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.relation.Type.And;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Field;
import dev.dovetail.calculus.relation.Type.Or;
import java.util.List;
import java.util.Optional;

/** The relations of the papers under their own names, each answered by the shipping code. */
final class Relations {
  private static final Calculus CALCULUS = new Calculus(JavaModel.over(Atom::new), method -> true);

  private Relations() {}

  static boolean sub(Type type, Type target) {
    return CALCULUS.subtyping().holds(type, target);
  }

  static boolean equivalent(Type one, Type other) {
    return sub(one, other) && sub(other, one);
  }

  static boolean disjoint(Type one, Type other) {
    return Rule.DISJOINT.clash(CALCULUS, one, other).isEmpty();
  }

  static boolean apart(Type one, Type other) {
    return Rule.APART.clash(CALCULUS, one, other).isEmpty();
  }

  /** Java has no merge of a record with a function, so only there are records read as functions. */
  static boolean mergeable(Type one, Type other) {
    return recordMeetsFunction(one, other)
        ? Rule.MERGEABLE.clash(CALCULUS, asFunctions(one), asFunctions(other)).isEmpty()
        : Rule.MERGEABLE.clash(CALCULUS, one, other).isEmpty();
  }

  static boolean distinguishable(Type one, Type other) {
    return CALCULUS.distinction().holds(one, other);
  }

  static boolean guarded(Type type, Type target) {
    return CALCULUS.guarded().cast(type, target).exists();
  }

  static Type minus(Type type, Type removed) {
    return CALCULUS.difference().minus(type, removed);
  }

  static Optional<Type> project(Type record, String label) {
    return Selection.project(CALCULUS, record, label);
  }

  static Optional<Type> apply(Type function, Type argument) {
    return Selection.apply(CALCULUS, function, Arrow.of(argument, TOP));
  }

  /** Application as the derivation does it: by asking each branch whether it accepts. */
  static Optional<Type> accept(Type function, Type argument) {
    List<Type> results =
        arrows(function).stream()
            .flatMap(arrow -> CALCULUS.subtyping().accept(arrow, List.of(argument)).stream())
            .map(Arrow::result)
            .toList();
    return function.conjuncts().contains(BOT)
        ? Optional.of(BOT)
        : Optional.of(Type.and(results)).filter(unused -> !results.isEmpty());
  }

  static Optional<Type> dispatch(Type function, Type argument) {
    List<Type> cases = Splitting.splitOr(function);
    if (!cases.isEmpty()) {
      return union(cases.stream().map(piece -> dispatch(piece, argument)).toList());
    }
    return inRegions(
        function,
        new Regions<Arrow>(CALCULUS, arrow -> arrow).split(List.of(argument), arrows(function)));
  }

  private static Optional<Type> inRegions(Type function, Regions.Tree<Arrow> tree) {
    if (tree instanceof Regions.Split<Arrow> split) {
      return union(split.cases().stream().map(c -> inRegions(function, c.then())).toList());
    }
    Regions.Region<Arrow> region = (Regions.Region<Arrow>) tree;
    Type argument = region.arguments().get(0);
    assertWithMessage("the functions of region %s", Notation.spell(argument))
        .that(region.functions())
        .isEqualTo(arrows(function).stream().filter(f -> apply(f, argument).isPresent()).toList());
    return apply(function, argument);
  }

  static Optional<Type> union(List<Optional<Type>> results) {
    return results.stream().allMatch(Optional::isPresent)
        ? results.stream().map(Optional::orElseThrow).reduce(Or::new)
        : Optional.empty();
  }

  static List<Arrow> arrows(Type function) {
    return function.conjuncts().stream()
        .filter(Arrow.class::isInstance)
        .map(Arrow.class::cast)
        .toList();
  }

  static boolean recordMeetsFunction(Type one, Type other) {
    if (one instanceof And and) {
      return and.operands().stream().anyMatch(operand -> recordMeetsFunction(other, operand));
    } else if (one instanceof Or or) {
      return recordMeetsFunction(other, or.left()) || recordMeetsFunction(other, or.right());
    } else if (other instanceof And || other instanceof Or) {
      return recordMeetsFunction(other, one);
    } else if (one instanceof Field left && other instanceof Field right) {
      return left.label().equals(right.label()) && recordMeetsFunction(left.type(), right.type());
    } else if (one instanceof Arrow left && other instanceof Arrow right) {
      return recordMeetsFunction(left.result(), right.result());
    }
    return (one instanceof Field && other instanceof Arrow)
        || (one instanceof Arrow && other instanceof Field);
  }

  private static Type asFunctions(Type type) {
    if (type instanceof And and) {
      return new And(and.operands().stream().map(Relations::asFunctions).toList());
    } else if (type instanceof Or or) {
      return new Or(asFunctions(or.left()), asFunctions(or.right()));
    } else if (type instanceof Arrow arrow) {
      return arrow.with(arrow.parameters(), asFunctions(arrow.result()));
    }
    return type instanceof Field field
        ? Arrow.of(Notation.base(field.label()), asFunctions(field.type()))
        : type;
  }
}
