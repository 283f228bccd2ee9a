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
import java.util.Optional;
import java.util.stream.IntStream;

/** Java's subtyping (JLS 4.10), with a primitive and its box as one type and no widening. */
public final class Hierarchy {
  private static final Map<String, String> BOXES =
      Map.of(
          "boolean", "java.lang.Boolean",
          "byte", "java.lang.Byte",
          "char", "java.lang.Character",
          "short", "java.lang.Short",
          "int", "java.lang.Integer",
          "long", "java.lang.Long",
          "float", "java.lang.Float",
          "double", "java.lang.Double");

  private final JavaClass.Finder finder;
  private final Map<JavaClass, Map<JavaClass, Declared>> ancestors = new HashMap<>();

  public Hierarchy(JavaClass.Finder finder) {
    this.finder = finder;
  }

  public Declared named(String canonicalName) {
    return Declared.raw(finder.find(canonicalName));
  }

  public Declared object() {
    return named("java.lang.Object");
  }

  public JavaType boxed(JavaType type) {
    String box = type instanceof Primitive primitive ? BOXES.get(primitive.keyword()) : null;
    return box == null ? type : named(box);
  }

  /** Whether a value of one type is a value of the other, boxing allowed. */
  public boolean isBelow(JavaType type, JavaType target) {
    return type.equals(target) || isSubtype(boxed(type), boxed(target));
  }

  public boolean isSubtype(JavaType type, JavaType target) {
    return isSubtype(type, target, 0);
  }

  private boolean isSubtype(JavaType type, JavaType target, int depth) {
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
        && Lists.any(use.variable().lowerBounds(), l -> isSubtype(type, l, depth + 1))) {
      return true;
    } else if (type instanceof Variable use) {
      return Lists.any(use.variable().bounds(), b -> isSubtype(b, target, depth + 1));
    } else if (type instanceof Array array) {
      return target instanceof Array other
          ? isSubtype(array.component(), other.component(), depth + 1)
          : target.is("java.lang.Cloneable") || target.is("java.io.Serializable");
    }
    return type instanceof Declared from && target instanceof Declared to && fits(from, to, depth);
  }

  private boolean fits(Declared type, Declared target, int depth) {
    if (target.children().isEmpty()) {
      return inherits(type.declaration(), target.declaration());
    }
    Optional<Declared> seen = supertype(type, target.declaration());
    if (seen.isEmpty()) {
      return false;
    }
    List<JavaType> wanted = target.allArguments();
    if (seen.get().isRaw()) {
      return wanted.stream().allMatch(Wildcard.ANY::equals);
    }
    List<JavaType> given = seen.get().allArguments();
    return IntStream.range(0, wanted.size())
        .allMatch(i -> contains(wanted.get(i), given.get(i), depth + 1));
  }

  /** Whether a type argument admits a type (JLS 4.5.1). */
  public boolean contains(JavaType argument, JavaType type) {
    return contains(argument, type, 0);
  }

  private boolean contains(JavaType argument, JavaType type, int depth) {
    if (!(argument instanceof Wildcard wildcard)) {
      return argument.equals(type);
    }
    JavaType upper = wildcard.upper();
    JavaType lower = wildcard.lower();
    return (upper == null || isSubtype(type, upper, depth))
        && (lower == null || isSubtype(lower, type, depth));
  }

  public boolean inherits(JavaClass subclass, JavaClass ancestor) {
    return ancestors(subclass).containsKey(ancestor);
  }

  /** The type seen as the given class, with wildcards captured. */
  public Optional<Declared> supertype(JavaType type, JavaClass ancestor) {
    if (type instanceof Variable use) {
      return use.variable().bounds().stream()
          .flatMap(bound -> supertype(bound, ancestor).stream())
          .findFirst();
    }
    return type instanceof Declared declared
        ? Optional.ofNullable(ancestors(declared.declaration()).get(ancestor))
            .map(generic -> seenFrom(Captures.capture(declared), generic))
        : Optional.empty();
  }

  /** The class type itself and all its supertypes but {@code Object}, nearest first. */
  public List<Declared> supertypes(JavaType type) {
    if (type instanceof Variable use) {
      return use.variable().bounds().stream().flatMap(b -> supertypes(b).stream()).toList();
    } else if (type instanceof Declared declared) {
      Declared captured = Captures.capture(declared);
      return Lists.map(
          ancestors(declared.declaration()).values(), generic -> seenFrom(captured, generic));
    }
    return List.of();
  }

  /** Whether instances have fields, declared or inherited. */
  public boolean hasState(JavaClass declaration) {
    return Lists.any(ancestors(declaration).keySet(), c -> c.is(Flag.STATEFUL));
  }

  public boolean isChecked(JavaType thrown) {
    return !isSubtype(thrown, named("java.lang.RuntimeException"))
        && !isSubtype(thrown, named("java.lang.Error"));
  }

  /** Whether a list of declared exceptions lets the exception out. */
  public boolean allows(List<JavaType> clause, JavaType thrown) {
    return !isChecked(thrown) || Lists.any(clause, allowed -> isSubtype(thrown, allowed));
  }

  private static Declared seenFrom(Declared type, Declared generic) {
    return type.isRaw()
        ? Declared.raw(generic.declaration())
        : Substitution.of(type).apply(generic);
  }

  private Map<JavaClass, Declared> ancestors(JavaClass declaration) {
    Map<JavaClass, Declared> known = ancestors.get(declaration);
    if (known != null) {
      return known;
    }
    Map<JavaClass, Declared> found = new LinkedHashMap<>();
    Deque<Declared> pending = new ArrayDeque<>(List.of(declaration.type()));
    while (!pending.isEmpty()) {
      Declared next = pending.remove();
      if (found.putIfAbsent(next.declaration(), next) == null) {
        next.declaration().supertypes().forEach(parent -> pending.add(seenFrom(next, parent)));
      }
    }
    ancestors.put(declaration, found);
    return found;
  }
}
