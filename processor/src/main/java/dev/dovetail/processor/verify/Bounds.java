package dev.dovetail.processor.verify;

import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.processor.explain.ClassErrors;
import java.util.stream.Stream;

/**
 * Finds type arguments outside their bounds. The compiler would too, but only after processing, and
 * again for each use in a generated file.
 */
public final class Bounds {
  private Bounds() {}

  public static Stream<Message> broken(Hierarchy hierarchy, JavaType type) {
    Stream<Message> inside = type.children().stream().flatMap(child -> broken(hierarchy, child));
    return type instanceof Declared applied && !applied.children().isEmpty()
        ? Stream.concat(
            inside,
            applied.variables().stream().flatMap(variable -> broken(hierarchy, applied, variable)))
        : inside;
  }

  private static Stream<Message> broken(
      Hierarchy hierarchy, Declared applied, TypeVariable variable) {
    Substitution arguments = Substitution.of(applied);
    JavaType argument = arguments.apply(variable.use());
    return arguments.apply(variable.bounds()).stream()
        .filter(bound -> !(argument instanceof Wildcard) && !(bound instanceof Wildcard))
        .filter(bound -> !hierarchy.isSubtype(argument, bound.erasure()))
        .map(bound -> ClassErrors.outOfBounds(applied, argument, bound));
  }
}
