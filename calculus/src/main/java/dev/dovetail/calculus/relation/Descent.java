package dev.dovetail.calculus.relation;

import static dev.dovetail.calculus.relation.Type.Extreme.TOP;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.java.FreeVariables;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.calculus.relation.Type.And;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Base;
import dev.dovetail.calculus.relation.Type.Field;
import dev.dovetail.calculus.relation.Type.Or;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Walks two types side by side in search of a clash; a subclass says what one is. Interfaces are
 * entered breadth-first and each pair once, so the shortest path is found and recursion ends.
 */
abstract class Descent {
  private record Pair(Type left, Type right, Clash trail) {}

  final Calculus calculus;
  private final Deque<Pair> pending = new ArrayDeque<>();
  private final Set<List<Type>> entered = new HashSet<>();
  private @Nullable Clash byName;

  Descent(Calculus calculus) {
    this.calculus = calculus;
  }

  /** Whether the type stands beside any other. */
  abstract boolean isHarmless(Type type);

  /** Compares two functions of one arity, through {@link #walk} if their results matter. */
  abstract Optional<Clash> functions(Arrow left, Arrow right, Clash trail);

  /** Whether two types clash that have no structure in common to go into. */
  abstract boolean atoms(Type left, Type right);

  /** Whether two interfaces clash by their names alone. */
  boolean interfaces(Type left, Type right) {
    return isNominallyBelow(left, right) || isNominallyBelow(right, left);
  }

  final boolean isNominallyBelow(Type left, Type right) {
    return left instanceof Base one
        && right instanceof Base other
        && calculus.hierarchy().isBelow(one.java(), other.java());
  }

  /** The function with the variables of the other, where both have as many. */
  static Arrow renamedLike(Arrow function, Arrow other) {
    if (function.generics().isEmpty() || function.generics().size() != other.generics().size()) {
      return function;
    }
    Substitution renaming = Substitution.renaming(function.generics(), other.generics());
    return function.with(
        Type.substitute(function.parameters(), renaming), function.result().substitute(renaming));
  }

  final Optional<Clash> clash(Type left, Type right) {
    Optional<Clash> found = walk(left, right, new Clash(List.of()));
    while (found.isEmpty() && !pending.isEmpty()) {
      Pair next = pending.remove();
      if (byName != null && next.trail().path().size() > byName.path().size()) {
        break;
      } else if (next.trail().path().size() > Limits.DEPTH
          || entered.size() > Limits.RESULT_TYPES) {
        throw Limits.Exceeded.growth();
      }
      found = eachPair(members(next.left()), members(next.right()), next.trail());
    }
    return found.or(() -> Optional.ofNullable(byName));
  }

  final Optional<Clash> walk(Type left, Type right, Clash trail) {
    if (isHarmless(left) || isHarmless(right)) {
      return Optional.empty();
    }
    List<Type> lefts = operands(left);
    List<Type> rights = operands(right);
    if (!lefts.isEmpty() || !rights.isEmpty()) {
      return eachPair(
              lefts.isEmpty() ? List.of(left) : lefts,
              rights.isEmpty() ? List.of(right) : rights,
              trail)
          .or(() -> Optional.of(trail).filter(unused -> isNominallyBelow(left, right)));
    } else if (left instanceof Field one && right instanceof Field other) {
      return one.label().equals(other.label()) ? fields(one, other, trail) : Optional.empty();
    } else if (left instanceof Arrow one && right instanceof Arrow other) {
      return one.parameters().size() == other.parameters().size()
          ? functions(one, other, trail)
          : Optional.empty();
    } else if (isRecord(left) && isRecord(right)) {
      enter(left, right, trail);
      return Optional.empty();
    }
    return atoms(left, right) ? Optional.of(trail) : Optional.empty();
  }

  private Optional<Clash> eachPair(List<Type> lefts, List<Type> rights, Clash trail) {
    for (Type left : lefts) {
      for (Type right : rights) {
        Optional<Clash> found = walk(left, right, trail);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Clash> fields(Field left, Field right, Clash trail) {
    if (!(left.type() instanceof Arrow one && right.type() instanceof Arrow other)) {
      return walk(left.type(), right.type(), trail);
    }
    Method method = one.method();
    Method otherMethod = other.method();
    if (method != null && otherMethod != null) {
      boolean sharedDefault = method.isDefault() && method.origin().equals(otherMethod.origin());
      // Inside a result, equals and its kin are composed only on the goal's request.
      boolean unasked =
          !trail.path().isEmpty() && method.isObjectMethod() && otherMethod.isObjectMethod();
      if (sharedDefault || unasked) {
        return Optional.empty();
      }
    }
    return walk(one, other, trail.then(new Clash.Step(left.label(), one, other)));
  }

  private void enter(Type left, Type right, Clash trail) {
    if (byName == null && interfaces(left, right)) {
      byName = trail;
    }
    List<JavaType> named =
        Stream.of(left, right)
            .flatMap(type -> type instanceof Type.Leaf leaf ? Stream.of(leaf.java()) : Stream.of())
            .toList();
    Substitution canonical = calculus.freeVariables().canonical(FreeVariables.of(named));
    if (entered.add(Type.substitute(List.of(left, right), canonical))) {
      pending.add(new Pair(left, right, trail));
    }
  }

  private List<Type> operands(Type type) {
    if (type instanceof And and) {
      return and.operands();
    }
    return type instanceof Or or
        ? List.of(or.left(), or.right())
        : calculus.unfolding().componentTypes(type);
  }

  private static boolean isRecord(Type type) {
    return type instanceof Field || Unfolding.isOpenInterface(type);
  }

  private List<Type> members(Type type) {
    Type record = type instanceof Type.Leaf leaf ? calculus.unfolding().members(leaf) : type;
    return record == TOP ? List.of() : record.conjuncts();
  }
}
