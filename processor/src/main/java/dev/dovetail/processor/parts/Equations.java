package dev.dovetail.processor.parts;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Captures;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.TypeVariable;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Solves a generic class's variables by equating types, position by position. */
final class Equations {
  private final Hierarchy hierarchy;
  private final Declared generic;
  private final Map<TypeVariable, Set<JavaType>> solutions = new HashMap<>();
  private List<TypeVariable> open;

  Equations(Hierarchy hierarchy, Declared generic) {
    this.hierarchy = hierarchy;
    this.generic = generic;
    this.open = generic.variables();
  }

  /** Ends a stage: later equations speak only to the variables that have no solution yet. */
  void settle() {
    open = Lists.filter(open, variable -> !solutions.containsKey(variable));
  }

  boolean isSettled() {
    return open.isEmpty();
  }

  /** Equates a type in the class's variables with a known one. */
  void equate(JavaType pattern, JavaType known) {
    if (!pattern.mentionsAny(open) || known.equals(Primitive.VOID)) {
      return;
    } else if (pattern instanceof Wildcard) {
      equate(pattern.children().get(0), known);
    } else if (known instanceof Wildcard) {
      known.children().forEach(bound -> equate(pattern, bound));
    } else if (pattern instanceof Variable use) {
      if (Captures.isNameable(known)) {
        solutions
            .computeIfAbsent(use.variable(), unused -> new LinkedHashSet<>())
            .add(hierarchy.boxed(known.with(Annotations.NONE)));
      }
    } else if (pattern instanceof Array array
        && known instanceof Array other
        && !(other.component() instanceof Primitive)) {
      equate(array.component(), other.component());
    } else if (pattern instanceof Declared declared) {
      atSharedClass(declared, known);
    }
  }

  private void atSharedClass(Declared pattern, JavaType known) {
    Optional<Declared> seen =
        known instanceof Declared same && same.declaration().equals(pattern.declaration())
            ? Optional.of(same)
            : hierarchy.supertype(known, pattern.declaration());
    if (seen.isPresent()) {
      equate(pattern.allArguments(), seen.get().allArguments());
    } else if (known instanceof Declared above) {
      hierarchy
          .supertype(pattern, above.declaration())
          .ifPresent(raised -> equate(raised.allArguments(), above.allArguments()));
    }
  }

  /** Equates lists of one length; a raw type's empty list says nothing. */
  void equate(List<JavaType> patterns, List<JavaType> known) {
    for (int i = 0; patterns.size() == known.size() && i < patterns.size(); i++) {
      equate(patterns.get(i), known.get(i));
    }
  }

  /** What was found for each variable, in order. */
  List<List<JavaType>> solutions() {
    return Lists.map(
        generic.variables(), variable -> List.copyOf(solutions.getOrDefault(variable, Set.of())));
  }
}
