package dev.dovetail.processor.declared;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Annotations.Use;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;

/** Changes the annotations inside types. */
public final class AnnotatedTypes {
  private AnnotatedTypes() {}

  /** The type with only the annotations that pass the test, at every depth. */
  public static JavaType filter(JavaType type, Predicate<Use> test) {
    return !isAnnotated(type)
        ? type
        : with(type, Lists.map(type.children(), child -> filter(child, test)))
            .with(type.annotations().filter(test));
  }

  /** The type with its annotations and the other's combined, as deep as the two have one shape. */
  public static JavaType zip(JavaType type, JavaType other, BinaryOperator<Annotations> combine) {
    if (!isAnnotated(other) || type.equals(Primitive.VOID)) {
      return type;
    } else if (other instanceof Wildcard wildcard
        && wildcard.upper() != null
        && !(type instanceof Wildcard)) {
      return zip(type, wildcard.upper(), combine);
    } else if (type instanceof Wildcard wildcard
        && wildcard.upper() != null
        && !(other instanceof Wildcard)) {
      return with(type, List.of(zip(wildcard.upper(), other, combine)));
    }
    List<JavaType> children = new ArrayList<>(type.children());
    if (type.getClass() == other.getClass() && children.size() == other.children().size()) {
      for (int i = 0; i < children.size(); i++) {
        children.set(i, zip(children.get(i), other.children().get(i), combine));
      }
    }
    return with(type, children).with(combine.apply(type.annotations(), other.annotations()));
  }

  /** The annotations at every depth. */
  public static Annotations within(JavaType type) {
    return !isAnnotated(type)
        ? Annotations.NONE
        : new Annotations(
            Lists.concat(
                type.annotations().uses(),
                Lists.flatMap(type.children(), child -> within(child).uses())));
  }

  /** The type that an annotation in front of a declaration applies to (JLS 9.7.4). */
  public static JavaType leading(JavaType type) {
    return type instanceof Array array ? leading(array.component()) : type;
  }

  /**
   * The type as it is written after these annotations of its declaration, which apply to it too.
   */
  public static JavaType after(Annotations declared, JavaType type) {
    if (declared.isEmpty()) {
      return type;
    }
    return type instanceof Array array
        ? new Array(after(declared, array.component()), array.annotations())
        : type.with(type.annotations().filter(use -> !AnnotationKinds.hasTypeOf(declared, use)));
  }

  static boolean isAnnotated(JavaType type) {
    return type.mentions(inner -> !inner.annotations().isEmpty());
  }

  private static JavaType with(JavaType type, List<JavaType> children) {
    if (children.isEmpty()) {
      return type;
    } else if (type instanceof Declared declared) {
      int start = declared.outer() == null ? 0 : 1;
      return new Declared(
          declared.declaration(),
          List.copyOf(children.subList(start, children.size())),
          start == 0 ? null : (Declared) children.get(0),
          type.annotations());
    } else if (type instanceof Wildcard wildcard) {
      return wildcard.upper() != null
          ? new Wildcard(children.get(0), null, type.annotations())
          : new Wildcard(null, children.get(0), type.annotations());
    }
    return new Array(children.get(0), type.annotations());
  }
}
