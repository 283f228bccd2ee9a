package dev.dovetail.calculus.java;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Opens wildcards into unknown types, and closes those again into types that source can name. */
public final class Captures {
  private Captures() {}

  /** Capture conversion (JLS 5.1.10). */
  public static Declared capture(Declared type) {
    List<JavaType> arguments = type.allArguments();
    if (!Lists.any(arguments, Wildcard.class::isInstance)) {
      return type;
    }
    List<TypeVariable> variables = type.variables();
    List<JavaType> opened = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      TypeVariable declared = variables.get(i);
      if (arguments.get(i) instanceof Wildcard wildcard) {
        List<JavaType> lower = Stream.ofNullable(wildcard.lower()).toList();
        Supplier<List<JavaType>> upper =
            () ->
                Stream.concat(
                        Stream.ofNullable(wildcard.upper()),
                        Substitution.of(variables, opened).apply(declared.bounds()).stream())
                    .toList();
        opened.add(TypeVariable.captured(lower, upper).use());
      } else {
        opened.add(arguments.get(i));
      }
    }
    return Substitution.of(variables, opened).apply(type.declaration().type());
  }

  /** Puts an unknown type, within its bounds, in place of each variable. */
  public static Substitution unknowns(List<TypeVariable> variables) {
    List<JavaType> unknown = new ArrayList<>();
    for (TypeVariable variable : variables) {
      unknown.add(
          TypeVariable.captured(
                  List.of(), () -> Substitution.of(variables, unknown).apply(variable.bounds()))
              .use());
    }
    return Substitution.of(variables, unknown);
  }

  public static boolean isNameable(JavaType type) {
    return !type.mentions(inner -> inner instanceof Variable use && use.variable().isCaptured());
  }

  /** The nearest supertype that mentions no captured type (JLS 4.10.5). */
  public static JavaType nameable(JavaType type) {
    return nameable(type, new HashSet<>());
  }

  private static JavaType nameable(JavaType type, Set<TypeVariable> open) {
    if (isNameable(type)) {
      return type;
    } else if (type instanceof Variable use) {
      open.add(use.variable());
      JavaType bound = nameable(use.variable().bounds().get(0), open);
      open.remove(use.variable());
      return bound;
    } else if (type instanceof Array array) {
      return new Array(nameable(array.component(), open), array.annotations());
    }
    Declared declared = (Declared) type;
    List<JavaType> arguments =
        Lists.map(declared.allArguments(), argument -> widened(argument, open));
    return Substitution.of(declared.variables(), arguments).apply(declared.declaration().type());
  }

  private static JavaType widened(JavaType argument, Set<TypeVariable> open) {
    if (isNameable(argument)) {
      return argument;
    }
    if (argument instanceof Wildcard wildcard
        && wildcard.lower() instanceof Variable use
        && use.variable().lowerBounds().size() == 1) {
      return widened(use, open);
    }
    JavaType upper = argument instanceof Wildcard wildcard ? wildcard.upper() : argument;
    if (upper == null || upper.mentionsAny(open)) {
      return Wildcard.ANY;
    }
    if (argument instanceof Variable use && use.variable().lowerBounds().size() == 1) {
      JavaType lower = use.variable().lowerBounds().get(0);
      return isNameable(lower) ? new Wildcard(null, lower, Annotations.NONE) : Wildcard.ANY;
    }
    return new Wildcard(nameable(upper, open), null, Annotations.NONE);
  }
}
