package dev.dovetail.calculus.relation;

import static dev.dovetail.calculus.relation.Type.Extreme.TOP;

import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Base;
import dev.dovetail.calculus.relation.Type.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Guarded subtyping: a cast that exists in exactly one way, and that way. */
public final class Guarded {
  private final Calculus calculus;

  /** How a value becomes one of the target type. */
  public sealed interface Cast {
    /** The value as it is, or why there is no cast. */
    enum Plain implements Cast {
      SAME,
      /** A record that is sound at the target type, though Java does not see it. */
      WIDENED,
      NO_WAY,
      SEVERAL_WAYS
    }

    /** Takes the one operand that fits. */
    record Pick(int operand, Cast then) implements Cast {}

    /** Makes each operand of the target from the same value. */
    record Each(List<Cast> operands) implements Cast {}

    /** Makes a record anew, with each component cast. */
    record Remake(Records.Widening widening, List<Cast> components) implements Cast {}

    /** Converts what goes into, and what comes out of, a function or a container. */
    record Around(List<Cast> parameters, Cast result) implements Cast {}

    default boolean exists() {
      return this != Plain.NO_WAY && this != Plain.SEVERAL_WAYS;
    }
  }

  Guarded(Calculus calculus) {
    this.calculus = calculus;
  }

  public Cast cast(Type type, Type target) {
    if (target == TOP
        || (type instanceof Base from
            && target instanceof Base to
            && calculus.hierarchy().isBelow(from.java(), to.java()))) {
      return Cast.Plain.SAME;
    }
    List<Type> wanted = operands(target);
    if (!wanted.isEmpty()) {
      return all(wanted.stream().map(piece -> cast(type, piece)).toList(), Cast.Each::new);
    }
    List<Type> given = operands(type);
    if (!given.isEmpty()) {
      return pick(given, target);
    } else if (type instanceof Arrow arrow && target instanceof Arrow other) {
      return aroundFunction(arrow, other);
    } else if (type instanceof Field field && target instanceof Field other) {
      return field.label().equals(other.label())
          ? around(field.type(), other.type())
          : Cast.Plain.NO_WAY;
    } else if (type instanceof Base from && target instanceof Base to) {
      return Container.view(calculus.hierarchy(), from.java(), to.java())
          .map(view -> around(view.from(), view.to()))
          .orElseGet(() -> calculus.records().cast(from.java(), to.java()));
    }
    return type.equals(target) ? Cast.Plain.SAME : Cast.Plain.NO_WAY;
  }

  private List<Type> operands(Type type) {
    return type instanceof Base
        ? calculus.unfolding().componentTypes(type)
        : Splitting.splitAnd(type);
  }

  /** Candidates are counted by plain subtyping, so that a blocked one still counts. */
  private Cast pick(List<Type> operands, Type target) {
    int[] fitting =
        IntStream.range(0, operands.size())
            .filter(i -> calculus.passing().holds(operands.get(i), target))
            .toArray();
    if (fitting.length != 1) {
      return fitting.length == 0 ? Cast.Plain.NO_WAY : Cast.Plain.SEVERAL_WAYS;
    }
    Cast then = cast(operands.get(fitting[0]), target);
    return then.exists() ? new Cast.Pick(fitting[0], then) : then;
  }

  private Cast around(Type inner, Type target) {
    Cast cast = cast(inner, target);
    return cast.exists() ? new Cast.Around(List.of(), cast) : cast;
  }

  private Cast aroundFunction(Arrow function, Arrow target) {
    int arity = function.parameters().size();
    List<Cast> casts = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      casts.add(cast(target.parameters().get(i), function.parameters().get(i)));
    }
    casts.add(cast(function.result(), target.result()));
    return all(casts, found -> new Cast.Around(found.subList(0, arity), found.get(arity)));
  }

  private static Cast all(List<Cast> casts, Function<List<Cast>, Cast> combine) {
    return casts.stream()
        .filter(cast -> !cast.exists())
        .findFirst()
        .orElseGet(() -> combine.apply(casts));
  }
}
