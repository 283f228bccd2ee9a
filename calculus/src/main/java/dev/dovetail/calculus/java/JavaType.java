package dev.dovetail.calculus.java;

import dev.dovetail.calculus.Lists;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Java type. {@code toString} spells it with simple names, for messages.
 *
 * <p>The records that every compilation uses as keys, here and elsewhere, spell out {@code equals}
 * and {@code hashCode}: a cold JVM is slow to link and to run the generated ones.
 */
public sealed interface JavaType {
  Annotations annotations();

  JavaType with(Annotations annotations);

  /** The types written directly inside this one. */
  List<JavaType> children();

  /** Whether this type, or one written inside it, passes the test. */
  default boolean mentions(Predicate<JavaType> test) {
    return test.test(this) || Lists.any(children(), child -> child.mentions(test));
  }

  default boolean mentionsAny(Collection<TypeVariable> variables) {
    return mentions(type -> type instanceof Variable use && variables.contains(use.variable()));
  }

  default boolean is(String canonicalName) {
    return this instanceof Declared declared && declared.declaration().name().is(canonicalName);
  }

  default boolean isObject() {
    return is("java.lang.Object");
  }

  default JavaType erasure() {
    if (this instanceof Declared declared) {
      return Declared.raw(declared.declaration());
    } else if (this instanceof Array array) {
      return new Array(array.component().erasure(), Annotations.NONE);
    } else if (this instanceof Variable use) {
      return use.variable().bounds().get(0).erasure();
    }
    return this;
  }

  /** The types as they stand in a parameter list. */
  static String spell(List<? extends JavaType> types) {
    return String.join(", ", Lists.map(types, Object::toString));
  }

  /** A primitive type or {@code void}. */
  record Primitive(String keyword, Annotations annotations) implements JavaType {
    public static final Primitive VOID = new Primitive("void", Annotations.NONE);

    @Override
    public JavaType with(Annotations replacement) {
      return new Primitive(keyword, replacement);
    }

    @Override
    public List<JavaType> children() {
      return List.of();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Primitive that && keyword.equals(that.keyword);
    }

    @Override
    public int hashCode() {
      return keyword.hashCode();
    }

    @Override
    public String toString() {
      return keyword;
    }
  }

  /** A class type. {@code outer} is set only for an inner class of a parameterized type. */
  record Declared(
      JavaClass declaration,
      List<JavaType> arguments,
      @Nullable Declared outer,
      Annotations annotations)
      implements JavaType {
    public static Declared raw(JavaClass declaration) {
      return of(declaration, List.of());
    }

    public static Declared of(JavaClass declaration, List<JavaType> arguments) {
      return new Declared(declaration, arguments, null, Annotations.NONE);
    }

    public boolean is(Flag flag) {
      return declaration.is(flag);
    }

    public boolean isRaw() {
      return children().isEmpty() && !declaration.type().children().isEmpty();
    }

    /** The type arguments, those of the enclosing types first. */
    public List<JavaType> allArguments() {
      return outer == null
          ? arguments
          : Stream.concat(outer.allArguments().stream(), arguments.stream()).toList();
    }

    /** The variables that {@link #allArguments} stand for. */
    public List<TypeVariable> variables() {
      return Lists.map(declaration.type().allArguments(), use -> ((Variable) use).variable());
    }

    @Override
    public JavaType with(Annotations replacement) {
      return new Declared(declaration, arguments, outer, replacement);
    }

    @Override
    public List<JavaType> children() {
      return outer == null
          ? arguments
          : Stream.concat(Stream.of(outer), arguments.stream()).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Declared that
          && declaration.equals(that.declaration)
          && arguments.equals(that.arguments)
          && Objects.equals(outer, that.outer);
    }

    @Override
    public int hashCode() {
      return 31 * declaration.hashCode() + arguments.hashCode();
    }

    @Override
    public String toString() {
      return declaration.name().simple()
          + (arguments.isEmpty() ? "" : "<" + spell(arguments) + ">");
    }
  }

  /** An array type. */
  record Array(JavaType component, Annotations annotations) implements JavaType {
    @Override
    public JavaType with(Annotations replacement) {
      return new Array(component, replacement);
    }

    @Override
    public List<JavaType> children() {
      return List.of(component);
    }

    @Override
    public String toString() {
      return component + "[]";
    }
  }

  /** A use of a type variable. */
  record Variable(TypeVariable variable, Annotations annotations) implements JavaType {
    @Override
    public JavaType with(Annotations replacement) {
      return new Variable(variable, replacement);
    }

    @Override
    public List<JavaType> children() {
      return List.of();
    }

    @Override
    public String toString() {
      return variable.name();
    }
  }

  /** A wildcard type argument. {@code ? extends Object} is {@code ?}. */
  record Wildcard(@Nullable JavaType upper, @Nullable JavaType lower, Annotations annotations)
      implements JavaType {
    public static final Wildcard ANY = new Wildcard(null, null, Annotations.NONE);

    public Wildcard {
      if (upper != null && upper.isObject()) {
        upper = null;
      }
    }

    @Override
    public JavaType with(Annotations replacement) {
      return new Wildcard(upper, lower, replacement);
    }

    @Override
    public List<JavaType> children() {
      return upper != null ? List.of(upper) : lower != null ? List.of(lower) : List.of();
    }

    @Override
    public String toString() {
      return upper != null ? "? extends " + upper : lower != null ? "? super " + lower : "?";
    }
  }
}
