package dev.dovetail.calculus.java;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.java.JavaType.Variable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the type variables that types depend on, and renames them to compare types. */
public final class FreeVariables {
  private final List<TypeVariable> placeholders = new ArrayList<>();

  /** The variables in the types and in those variables' bounds, in order of first appearance. */
  public static List<TypeVariable> of(List<? extends JavaType> types) {
    Set<TypeVariable> found = new LinkedHashSet<>();
    types.forEach(type -> collect(type, found, new int[1]));
    return List.copyOf(found);
  }

  private static void collect(JavaType type, Set<TypeVariable> found, int[] size) {
    if (++size[0] > Limits.TYPE_SIZE) {
      throw Limits.Exceeded.growth();
    }
    if (type instanceof Variable use && found.add(use.variable())) {
      use.variable().bounds().forEach(bound -> collect(bound, found, size));
    }
    type.children().forEach(child -> collect(child, found, size));
  }

  /** Renames by position, so that types which differ only in these variables become equal. */
  public Substitution canonical(List<TypeVariable> variables) {
    while (placeholders.size() < variables.size()) {
      placeholders.add(TypeVariable.declared("#" + placeholders.size(), List::of));
    }
    return Substitution.renaming(variables, placeholders.subList(0, variables.size()));
  }
}
