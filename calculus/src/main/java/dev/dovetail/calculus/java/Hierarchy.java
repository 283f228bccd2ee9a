package dev.dovetail.calculus.java;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
  private final Subtypes subtypes = new Subtypes();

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

  /**
   * Whether a value passes as it is. That is subtyping, and also a raw {@code List} for a {@code
   * List<?>} (JLS 5.1.9), which does not hold inside type arguments.
   */
  public boolean isSubtype(JavaType type, JavaType target) {
    return subtypes.holds(type, target)
        || (hasOnlyUnboundedArguments(target) && subtypes.holds(type, target.erasure()));
  }

  private static boolean hasOnlyUnboundedArguments(JavaType type) {
    return type instanceof Array array
        ? hasOnlyUnboundedArguments(array.component())
        : type instanceof Declared declared
            && !declared.children().isEmpty()
            && !Lists.any(declared.allArguments(), argument -> !argument.equals(Wildcard.ANY));
  }

  /**
   * A supertype that source can name. A captured type may have several bounds, and no name has them
   * all (JLS 5.1.10), so a wanted type is taken where the nearest name would miss it.
   */
  public JavaType nameable(JavaType type, List<JavaType> wanted) {
    if (Captures.isNameable(type)) {
      return type;
    }
    JavaType nearest = Captures.nameable(type);
    for (JavaType one : wanted) {
      if (isBelow(nearest, one)) {
        break;
      } else if (isBelow(type, one) && Captures.isNameable(one)) {
        return boxed(one);
      }
    }
    return nearest;
  }

  /** Whether two types are one. A wildcard may spell out the bound that its class declares. */
  public boolean isSame(JavaType type, JavaType other) {
    return subtypes.areSame(type, other);
  }

  /** Whether a type argument admits a type (JLS 4.5.1). */
  public boolean contains(JavaType argument, JavaType type) {
    return subtypes.contains(argument, type, 0);
  }

  public boolean inherits(JavaClass subclass, JavaClass ancestor) {
    return subtypes.ancestors(subclass).containsKey(ancestor);
  }

  /** The type seen as the given class, with wildcards captured. */
  public Optional<Declared> supertype(JavaType type, JavaClass ancestor) {
    if (type instanceof Variable use) {
      return use.variable().bounds().stream()
          .flatMap(bound -> supertype(bound, ancestor).stream())
          .findFirst();
    }
    return type instanceof Declared declared
        ? Optional.ofNullable(subtypes.ancestors(declared.declaration()).get(ancestor))
            .map(generic -> Subtypes.seenFrom(Captures.capture(declared), generic))
        : Optional.empty();
  }

  /** The class type itself and all its supertypes but {@code Object}, nearest first. */
  public List<Declared> supertypes(JavaType type) {
    if (type instanceof Variable use) {
      return use.variable().bounds().stream().flatMap(b -> supertypes(b).stream()).toList();
    } else if (type instanceof Declared declared) {
      Declared captured = Captures.capture(declared);
      return Lists.map(
          subtypes.ancestors(declared.declaration()).values(),
          generic -> Subtypes.seenFrom(captured, generic));
    }
    return List.of();
  }

  /** Whether instances have fields, declared or inherited. */
  public boolean hasState(JavaClass declaration) {
    return Lists.any(subtypes.ancestors(declaration).keySet(), c -> c.is(Flag.STATEFUL));
  }

  public boolean isChecked(JavaType thrown) {
    return !isSubtype(thrown, named("java.lang.RuntimeException"))
        && !isSubtype(thrown, named("java.lang.Error"));
  }

  /** Whether a list of declared exceptions lets the exception out. */
  public boolean allows(List<JavaType> clause, JavaType thrown) {
    return !isChecked(thrown) || Lists.any(clause, allowed -> isSubtype(thrown, allowed));
  }
}
