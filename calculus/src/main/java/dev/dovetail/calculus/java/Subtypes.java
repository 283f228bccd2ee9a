package dev.dovetail.calculus.java;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Subtyping (JLS 4.10) and sameness, with no conversion. It needs only the types themselves. */
final class Subtypes {
  private final Map<JavaClass, Map<JavaClass, Declared>> ancestors = new HashMap<>();

  boolean holds(JavaType type, JavaType target) {
    return holds(type, target, 0);
  }

  private boolean holds(JavaType type, JavaType target, int depth) {
    if (type.equals(target)) {
      return true;
    } else if (type instanceof Primitive || target instanceof Primitive) {
      return false;
    } else if (target.isObject()) {
      return true;
    } else if (depth > Limits.DEPTH) {
      // Expansive inheritance makes the question undecidable; javac answers no as well.
      return false;
    } else if (target instanceof Variable use
        && Lists.any(use.variable().lowerBounds(), l -> holds(type, l, depth + 1))) {
      return true;
    } else if (type instanceof Variable use) {
      return Lists.any(use.variable().bounds(), b -> holds(b, target, depth + 1));
    } else if (type instanceof Array array) {
      return target instanceof Array other
          ? holds(array.component(), other.component(), depth + 1)
          : target.is("java.lang.Cloneable") || target.is("java.io.Serializable");
    }
    return type instanceof Declared from && target instanceof Declared to && fits(from, to, depth);
  }

  private boolean fits(Declared type, Declared target, int depth) {
    Declared generic = ancestors(type.declaration()).get(target.declaration());
    if (generic == null || target.children().isEmpty()) {
      return generic != null;
    }
    List<JavaType> wanted = target.allArguments();
    List<JavaType> given = seenFrom(Captures.capture(type), generic).allArguments();
    boolean fits = given.size() == wanted.size();
    for (int i = 0; fits && i < wanted.size(); i++) {
      fits = contains(wanted.get(i), given.get(i), depth + 1);
    }
    return fits;
  }

  /** Whether a type argument admits a type (JLS 4.5.1). */
  boolean contains(JavaType argument, JavaType type, int depth) {
    if (!(argument instanceof Wildcard wildcard)) {
      return areSame(argument, type, depth);
    }
    JavaType upper = wildcard.upper();
    JavaType lower = wildcard.lower();
    return (upper == null || holds(type, upper, depth))
        && (lower == null || holds(lower, type, depth));
  }

  /** Equal, but for wildcard bounds that the class's own declaration implies. */
  boolean areSame(JavaType one, JavaType other) {
    return areSame(one, other, 0);
  }

  boolean areSame(List<JavaType> types, List<JavaType> others) {
    boolean same = types.size() == others.size();
    for (int i = 0; same && i < types.size(); i++) {
      same = areSame(types.get(i), others.get(i));
    }
    return same;
  }

  private boolean areSame(@Nullable JavaType one, @Nullable JavaType other, int depth) {
    if (one == null || other == null) {
      return one == null && other == null;
    } else if (one instanceof Array a && other instanceof Array b) {
      return areSame(a.component(), b.component(), depth);
    } else if (one instanceof Declared a && other instanceof Declared b) {
      return a.declaration().equals(b.declaration()) && haveSameArguments(a, b, depth);
    }
    return one.equals(other);
  }

  private boolean haveSameArguments(Declared one, Declared other, int depth) {
    List<JavaType> left = one.allArguments();
    List<JavaType> right = other.allArguments();
    boolean same = left.size() == right.size();
    for (int i = 0; same && i < left.size(); i++) {
      if (left.get(i) instanceof Wildcard a && right.get(i) instanceof Wildcard b) {
        same =
            areSame(a.lower(), b.lower(), depth)
                && (areSame(a.upper(), b.upper(), depth)
                    || (isImplied(a.upper(), one, i, depth)
                        && isImplied(b.upper(), one, i, depth)));
      } else {
        same = areSame(left.get(i), right.get(i), depth);
      }
    }
    return same;
  }

  /** Whether every type that the class allows at the position is below the bound. */
  private boolean isImplied(@Nullable JavaType bound, Declared type, int position, int depth) {
    List<TypeVariable> variables = type.variables();
    return bound == null
        || (!bound.mentionsAny(variables)
            && holds(variables.get(position).use(), bound, depth + 1));
  }

  /** A supertype that is written in a class's own variables, as a supertype of the given type. */
  static Declared seenFrom(Declared type, Declared generic) {
    return type.isRaw()
        ? Declared.raw(generic.declaration())
        : Substitution.of(type).apply(generic);
  }

  /** The class and its supertypes but {@code Object}, nearest first, in the class's variables. */
  Map<JavaClass, Declared> ancestors(JavaClass declaration) {
    Map<JavaClass, Declared> known = ancestors.get(declaration);
    if (known != null) {
      return known;
    }
    Map<JavaClass, Declared> found = new LinkedHashMap<>();
    // Everything above a raw type is raw, also beyond a class that is not generic (JLS 4.8).
    record Reached(Declared type, boolean aboveRaw) {}
    Deque<Reached> pending = new ArrayDeque<>(List.of(new Reached(declaration.type(), false)));
    while (!pending.isEmpty()) {
      Reached next = pending.remove();
      if (found.putIfAbsent(next.type().declaration(), next.type()) == null) {
        boolean raw = next.aboveRaw() || next.type().isRaw();
        for (Declared parent : next.type().declaration().supertypes()) {
          pending.add(
              new Reached(
                  raw ? Declared.raw(parent.declaration()) : seenFrom(next.type(), parent), raw));
        }
      }
    }
    ancestors.put(declaration, found);
    return found;
  }
}
