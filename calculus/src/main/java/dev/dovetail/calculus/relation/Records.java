package dev.dovetail.calculus.relation;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Captures;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.Inference;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Base;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Passes a generic record at wider type arguments: {@code Arm<Exp>} for {@code Arm<Eval>}. Its
 * fields are final, so that is sound if each component passes.
 */
public final class Records {
  /** A record that holds itself in a list cannot be made anew by one expression. */
  private static final int MOST_NESTED = 16;

  /** The containers that have no method to put an element in. */
  private static final Set<Container> GIVING =
      EnumSet.of(Container.OPTIONAL, Container.STREAM, Container.SUPPLIER, Container.FUNCTION);

  /** A component at the type that it has, and the type that is wanted of it. */
  public record Component(Method accessor, JavaType wanted) {
    /** Java lets an array pass at a wider type, but then a store into it can fail. */
    public boolean isWidenedArray() {
      return !accessor.result().equals(wanted)
          && accessor
              .origin()
              .declaration()
              .result()
              .mentions(type -> type instanceof Array && type.mentions(Variable.class::isInstance));
    }
  }

  /** One record class at two lists of type arguments; those of {@code to} have no wildcard. */
  public record Widening(Declared from, Declared to, List<Component> components) {}

  private final Calculus calculus;
  private int nested;

  Records(Calculus calculus) {
    this.calculus = calculus;
  }

  /** The two types side by side, if they are one record class and each type argument passes. */
  public Optional<Widening> widening(JavaType type, JavaType target) {
    if (!(target instanceof Declared wanted)
        || !wanted.is(Flag.RECORD)
        || wanted.arguments().isEmpty()) {
      return Optional.empty();
    }
    Hierarchy hierarchy = calculus.hierarchy();
    Declared to =
        Declared.of(
            wanted.declaration(),
            Lists.map(wanted.arguments(), argument -> Container.bound(hierarchy, argument)));
    return hierarchy
        .supertype(type, wanted.declaration())
        .filter(
            from ->
                !from.isRaw()
                    && Captures.isNameable(to)
                    && Inference.isWithinBounds(hierarchy, to.variables(), Substitution.of(to)))
        .filter(from -> argumentsPass(from, to))
        .map(from -> (Declared) Captures.nameable(from))
        .map(from -> new Widening(from, to, components(from, to)));
  }

  /** An argument that no component uses still counts: {@code Id<User>} is no {@code Id<Order>}. */
  private boolean argumentsPass(Declared from, Declared to) {
    return IntStream.range(0, to.arguments().size())
        .allMatch(
            i ->
                calculus
                    .passing()
                    .holds(new Base(from.arguments().get(i)), new Base(to.arguments().get(i))));
  }

  private List<Component> components(Declared from, Declared to) {
    List<Method> given = calculus.java().members().components(from);
    List<Method> wanted = calculus.java().members().components(to);
    return IntStream.range(0, given.size())
        .mapToObj(i -> new Component(given.get(i), wanted.get(i).result()))
        .toList();
  }

  /** The record as it is where its components only give, and else made anew from theirs. */
  Guarded.Cast cast(JavaType type, JavaType target) {
    Optional<Widening> widening = nested < MOST_NESTED ? widening(type, target) : Optional.empty();
    if (widening.isEmpty()) {
      return Guarded.Cast.Plain.NO_WAY;
    } else if (onlyGives(widening.get(), new HashSet<>(), 0)) {
      return Guarded.Cast.Plain.WIDENED;
    }
    nested++;
    try {
      return remade(widening.get());
    } finally {
      nested--;
    }
  }

  private Guarded.Cast remade(Widening widening) {
    List<Guarded.Cast> casts = new ArrayList<>();
    for (Component component : widening.components()) {
      Guarded.Cast cast =
          component.isWidenedArray()
              ? Guarded.Cast.Plain.NO_WAY
              : calculus
                  .guarded()
                  .cast(new Base(component.accessor().result()), new Base(component.wanted()));
      if (!cast.exists()) {
        return cast;
      }
      casts.add(cast);
    }
    return new Guarded.Cast.Remake(widening, List.copyOf(casts));
  }

  /** A record that is being asked about already counts as passing, which ends recursive ones. */
  private boolean onlyGives(Widening widening, Set<List<Declared>> assumed, int depth) {
    return !assumed.add(List.of(widening.from(), widening.to()))
        || (depth < MOST_NESTED
            && widening.components().stream()
                .allMatch(
                    c ->
                        !c.isWidenedArray()
                            && onlyGives(c.accessor().result(), c.wanted(), assumed, depth + 1)));
  }

  private boolean onlyGives(
      JavaType type, JavaType target, Set<List<Declared>> assumed, int depth) {
    if (calculus.hierarchy().isSubtype(type, target)) {
      return true;
    }
    Optional<Container.View> view = Container.view(calculus.hierarchy(), type, target);
    if (view.isEmpty()) {
      return widening(type, target).filter(inner -> onlyGives(inner, assumed, depth)).isPresent();
    }
    List<JavaType> arguments = ((Declared) target).arguments();
    boolean gives =
        GIVING.contains(view.get().container())
            || (arguments.get(arguments.size() - 1) instanceof Wildcard wildcard
                && wildcard.lower() == null);
    boolean sameInput =
        !(view.get().from() instanceof Arrow from && view.get().to() instanceof Arrow to)
            || from.parameters().equals(to.parameters());
    return gives
        && sameInput
        && onlyGives(view.get().element(), view.get().wanted(), assumed, depth);
  }
}
