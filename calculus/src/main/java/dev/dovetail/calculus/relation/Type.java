package dev.dovetail.calculus.relation;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.calculus.java.TypeVariable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type of the calculus. Java types are its leaves; {@link Unfolding} looks inside them. */
public sealed interface Type {
  /** The greatest and the least type. */
  enum Extreme implements Type {
    TOP,
    BOT
  }

  /** A Java type, whole or in part. */
  sealed interface Leaf extends Type {
    JavaType java();
  }

  /** A Java type. */
  record Base(JavaType java) implements Leaf {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Base that && java.equals(that.java);
    }

    @Override
    public int hashCode() {
      return java.hashCode();
    }
  }

  /**
   * What type difference leaves of a Java type. It is worked out one level at a time, since the
   * type may be recursive. A value of it no longer counts as a whole {@code java}.
   */
  record Rest(JavaType java, Type removed) implements Leaf {}

  /** An intersection of two or more types. */
  record And(List<Type> operands) implements Type {}

  /** A union. */
  record Or(Type left, Type right) implements Type {}

  /** A record of one field; an object is an intersection of these. */
  record Field(String label, Type type) implements Type {}

  /** A function, with the Java method that it was read from. */
  record Arrow(
      List<TypeVariable> generics, List<Type> parameters, Type result, @Nullable Method method)
      implements Type {
    public static Arrow of(Type parameter, Type result) {
      return new Arrow(List.of(), List.of(parameter), result, null);
    }

    public static Arrow of(Method method) {
      return new Arrow(
          method.typeParameters(),
          bases(method.parameterTypes()),
          new Base(method.result()),
          method);
    }

    public Method source() {
      return requireNonNull(method);
    }

    public Arrow with(List<Type> newParameters, Type newResult) {
      return new Arrow(generics, newParameters, newResult, method);
    }
  }

  static List<Type> bases(List<JavaType> types) {
    return Lists.map(types, Base::new);
  }

  /** The intersection of any number of types. */
  static Type and(List<? extends Type> types) {
    return switch (types.size()) {
      case 0 -> Extreme.TOP;
      case 1 -> types.get(0);
      default -> new And(List.copyOf(types));
    };
  }

  /** The operands of nested intersections, or else this type alone. */
  default List<Type> conjuncts() {
    return this instanceof And and
        ? and.operands().stream().flatMap(operand -> operand.conjuncts().stream()).toList()
        : List.of(this);
  }

  /** This type with the variables replaced, except where an arrow binds them anew. */
  default Type substitute(Substitution substitution) {
    if (substitution.bindings().isEmpty()) {
      return this;
    } else if (this instanceof Base base) {
      return new Base(substitution.apply(base.java()));
    } else if (this instanceof Rest rest) {
      return new Rest(substitution.apply(rest.java()), rest.removed().substitute(substitution));
    } else if (this instanceof And and) {
      return new And(substitute(and.operands(), substitution));
    } else if (this instanceof Or or) {
      return new Or(or.left().substitute(substitution), or.right().substitute(substitution));
    } else if (this instanceof Field field) {
      return new Field(field.label(), field.type().substitute(substitution));
    } else if (this instanceof Arrow arrow) {
      Substitution free = substitution.and(arrow.generics(), Substitution.uses(arrow.generics()));
      return arrow.with(substitute(arrow.parameters(), free), arrow.result().substitute(free));
    }
    return this;
  }

  static List<Type> substitute(List<Type> types, Substitution substitution) {
    return Lists.map(types, type -> type.substitute(substitution));
  }
}
