package dev.dovetail.calculus.java;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Types to put in place of type variables. */
public record Substitution(Map<TypeVariable, JavaType> bindings) {
  public static final Substitution NONE = new Substitution(Map.of());

  public static Substitution of(List<TypeVariable> variables, List<JavaType> types) {
    return NONE.and(variables, types);
  }

  /** Turns the declaration's own variables into the arguments of a type that is not raw. */
  public static Substitution of(Declared type) {
    return of(type.variables(), type.allArguments());
  }

  public static Substitution renaming(List<TypeVariable> from, List<TypeVariable> to) {
    return of(from, uses(to));
  }

  public static List<JavaType> uses(List<TypeVariable> variables) {
    return Lists.map(variables, TypeVariable::use);
  }

  public Substitution and(List<TypeVariable> variables, List<JavaType> types) {
    Map<TypeVariable, JavaType> all = new HashMap<>(bindings);
    for (int i = 0; i < variables.size(); i++) {
      all.put(variables.get(i), types.get(i));
    }
    return new Substitution(all);
  }

  public JavaType apply(JavaType type) {
    if (bindings.isEmpty()) {
      return type;
    } else if (type instanceof Variable use) {
      JavaType bound = bindings.getOrDefault(use.variable(), type);
      return use.annotations().uses().isEmpty()
          ? bound
          : bound.with(use.annotations().and(bound.annotations()));
    } else if (type instanceof Declared declared) {
      return apply(declared);
    } else if (type instanceof Array array) {
      return new Array(apply(array.component()), array.annotations());
    } else if (type instanceof Wildcard wildcard) {
      JavaType upper = wildcard.upper();
      JavaType lower = wildcard.lower();
      return new Wildcard(
          upper == null ? null : apply(upper),
          lower == null ? null : apply(lower),
          wildcard.annotations());
    }
    return type;
  }

  public Declared apply(Declared type) {
    Declared outer = type.outer();
    return type.children().isEmpty()
        ? type
        : new Declared(
            type.declaration(),
            apply(type.arguments()),
            outer == null ? null : apply(outer),
            type.annotations());
  }

  public List<JavaType> apply(List<JavaType> types) {
    return Lists.map(types, this::apply);
  }

  /** A generic method gets variables of its own, since their bounds may change. */
  public Method apply(Method method) {
    if (bindings.isEmpty()) {
      return method;
    } else if (method.typeParameters().isEmpty()) {
      return method.map(List.of(), this::apply);
    }
    List<TypeVariable> fresh = copies(method.typeParameters());
    return method.map(fresh, and(method.typeParameters(), uses(fresh))::apply);
  }

  /** New variables like the given ones, whose bounds are substituted and name the new ones. */
  public List<TypeVariable> copies(List<TypeVariable> variables) {
    List<TypeVariable> fresh = new ArrayList<>();
    for (TypeVariable variable : variables) {
      fresh.add(
          TypeVariable.declared(
              variable.name(), () -> and(variables, uses(fresh)).apply(variable.bounds())));
    }
    return List.copyOf(fresh);
  }
}
