package dev.dovetail.calculus.java;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Solves type variables from how their types are used: a small part of JLS 18. */
public final class Inference {
  private enum Direction {
    /** The known type is below the one with unknowns, as an argument is below its parameter. */
    FROM_BELOW,
    EXACT,
    FROM_ABOVE
  }

  private record Bound(TypeVariable unknown, Direction direction, JavaType type) {}

  private final Hierarchy hierarchy;
  private final List<TypeVariable> unknowns;
  private final Set<Bound> bounds = new LinkedHashSet<>();

  public Inference(Hierarchy hierarchy, List<TypeVariable> unknowns) {
    this.hierarchy = hierarchy;
    this.unknowns = unknowns;
  }

  /** Notes that {@code known} is passed where {@code open} is declared. */
  public void passed(JavaType known, JavaType open) {
    gather(hierarchy.boxed(known), open, Direction.FROM_BELOW);
  }

  /** Notes that a value of type {@code open} is used as a {@code known}. */
  public void usedAs(JavaType open, JavaType known) {
    gather(hierarchy.boxed(known), open, Direction.FROM_ABOVE);
  }

  public boolean isConstrained(TypeVariable unknown) {
    return Lists.any(bounds, bound -> bound.unknown().equals(unknown));
  }

  /** The type that the unknown is known to be exactly, if any. */
  public Optional<JavaType> exactly(TypeVariable unknown) {
    return known(unknown, Direction.EXACT).stream().findFirst();
  }

  /**
   * Types within the declared bounds, if there are any. The caller checks that the uses hold under
   * them, since it may allow more than subtyping.
   */
  public Optional<Substitution> solve() {
    // Each round carries what is known across one more bound that names another unknown.
    Set<Bound> carried = new HashSet<>();
    for (int round = 0; round < unknowns.size(); round++) {
      for (Bound bound : List.copyOf(bounds)) {
        if (bound.direction() != Direction.FROM_ABOVE && carried.add(bound)) {
          bound.unknown().bounds().forEach(declared -> passed(bound.type(), declared));
        }
      }
    }
    List<JavaType> solution = new ArrayList<>();
    Supplier<Substitution> solved = () -> Substitution.of(unknowns, solution);
    unknowns.forEach(unknown -> solution.add(choose(unknown, solved)));
    return Optional.of(solved.get()).filter(s -> isWithinBounds(hierarchy, unknowns, s));
  }

  public static boolean isWithinBounds(
      Hierarchy hierarchy, List<TypeVariable> variables, Substitution solution) {
    return variables.stream()
        .allMatch(
            variable ->
                solution.apply(variable.bounds()).stream()
                    .allMatch(b -> hierarchy.isSubtype(solution.apply(variable.use()), b)));
  }

  private JavaType choose(TypeVariable unknown, Supplier<Substitution> solved) {
    Optional<JavaType> exact = exactly(unknown);
    if (exact.isPresent()) {
      return exact.get();
    }
    List<JavaType> lower = known(unknown, Direction.FROM_BELOW);
    List<JavaType> upper = known(unknown, Direction.FROM_ABOVE);
    List<JavaType> closedBounds =
        Lists.filter(unknown.bounds(), bound -> !bound.mentionsAny(unknowns));
    List<JavaType> candidates = new ArrayList<>();
    lower.forEach(type -> candidates.add(Captures.nameable(type)));
    candidates.addAll(lower);
    candidates.addAll(upper);
    if (lower.isEmpty() && closedBounds.size() == unknown.bounds().size()) {
      candidates.addAll(closedBounds);
    }
    for (JavaType candidate : candidates) {
      if (lower.stream().allMatch(type -> hierarchy.isSubtype(type, candidate))
          && Stream.concat(upper.stream(), closedBounds.stream())
              .allMatch(type -> hierarchy.isSubtype(candidate, type))) {
        return candidate;
      }
    }
    if (lower.isEmpty()) {
      return upper.isEmpty()
          ? TypeVariable.captured(lower, () -> solved.get().apply(unknown.bounds())).use()
          : upper.get(0);
    }
    return TypeVariable.captured(lower, () -> commonSupertypes(lower, closedBounds)).use();
  }

  private List<JavaType> commonSupertypes(List<JavaType> types, List<JavaType> declared) {
    Stream<JavaType> common =
        Stream.concat(hierarchy.supertypes(types.get(0)).stream(), declared.stream())
            .map(Captures::nameable)
            .filter(above -> types.stream().allMatch(type -> hierarchy.isSubtype(type, above)));
    return Stream.concat(common, Stream.of(hierarchy.object())).toList();
  }

  private List<JavaType> known(TypeVariable unknown, Direction direction) {
    return bounds.stream()
        .filter(bound -> bound.unknown().equals(unknown) && bound.direction() == direction)
        .map(Bound::type)
        .toList();
  }

  private void gather(JavaType known, JavaType open, Direction direction) {
    if (known instanceof Primitive || !open.mentionsAny(unknowns)) {
      return;
    }
    if (open instanceof Wildcard wildcard) {
      if (known instanceof Wildcard other && !other.children().isEmpty()) {
        gather(other.children().get(0), wildcard.children().get(0), direction);
      }
    } else if (known instanceof Wildcard) {
      return;
    } else if (open instanceof Variable use) {
      bounds.add(new Bound(use.variable(), direction, known));
    } else if (open instanceof Array array && known instanceof Array other) {
      gather(other.component(), array.component(), direction);
    } else if (open instanceof Declared declared) {
      gatherArguments(known, declared, direction);
    }
  }

  private void gatherArguments(JavaType known, Declared open, Direction direction) {
    if (direction == Direction.FROM_BELOW) {
      hierarchy
          .supertype(known, open.declaration())
          .ifPresent(seen -> pairwise(seen, open, this::gatherContained));
    } else if (known instanceof Declared target && direction == Direction.EXACT) {
      if (target.declaration().equals(open.declaration())) {
        pairwise(target, open, (k, o) -> gather(k, o, Direction.EXACT));
      }
    } else if (known instanceof Declared target) {
      hierarchy
          .supertype(open, target.declaration())
          .map(seen -> (Declared) Captures.nameable(seen))
          .ifPresent(seen -> pairwise(target, seen, this::gatherContaining));
    }
  }

  /** The open type argument must admit the known one. */
  private void gatherContained(JavaType known, JavaType open) {
    if (!(open instanceof Wildcard wildcard)) {
      gather(known, open, Direction.EXACT);
    } else if (wildcard.upper() != null) {
      gather(known, wildcard.upper(), Direction.FROM_BELOW);
    } else if (wildcard.lower() != null) {
      List<JavaType> below =
          known instanceof Variable use ? use.variable().lowerBounds() : List.of();
      gather(below.isEmpty() ? known : below.get(0), wildcard.lower(), Direction.FROM_ABOVE);
    }
  }

  /** The known type argument must admit the open one. */
  private void gatherContaining(JavaType known, JavaType open) {
    if (!(known instanceof Wildcard wildcard)) {
      gather(known, open, Direction.EXACT);
      return;
    }
    JavaType inner =
        open instanceof Wildcard ? open.children().stream().findFirst().orElse(open) : open;
    if (wildcard.upper() != null) {
      gather(wildcard.upper(), inner, Direction.FROM_ABOVE);
    } else if (wildcard.lower() != null) {
      gather(wildcard.lower(), inner, Direction.FROM_BELOW);
    }
  }

  private static void pairwise(Declared known, Declared open, BiConsumer<JavaType, JavaType> step) {
    List<JavaType> left = known.allArguments();
    List<JavaType> right = open.allArguments();
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      step.accept(left.get(i), right.get(i));
    }
  }
}
