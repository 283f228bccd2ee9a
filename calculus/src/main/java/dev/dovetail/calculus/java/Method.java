package dev.dovetail.calculus.java;

import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.Lists;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A method or a constructor, as declared or as a member of some parameterized type.
 *
 * @param overridden the other declarations that this member overrides or stands for
 */
public record Method(
    Origin origin,
    Set<Flag> flags,
    List<TypeVariable> typeParameters,
    List<Parameter> parameters,
    JavaType result,
    List<JavaType> thrown,
    Annotations annotations,
    List<Origin> overridden) {

  /** Identifies a declaration, by its class and its erased signature. */
  public record Origin(JavaClass owner, String name, List<JavaType> parameters, JavaType result) {
    /** The method that this identifies; it must not be a constructor. */
    public Method declaration() {
      return owner.methods().stream()
          .filter(method -> method.origin().equals(this))
          .findFirst()
          .orElseThrow();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Origin that
          && owner.equals(that.owner)
          && name.equals(that.name)
          && parameters.equals(that.parameters)
          && result.equals(that.result);
    }

    @Override
    public int hashCode() {
      return 31 * (31 * owner.hashCode() + name.hashCode()) + parameters.hashCode();
    }
  }

  /** A formal parameter. Its name serves readers only: compiled classes may have lost it. */
  public record Parameter(String name, JavaType type, Annotations annotations) {
    public Parameter with(JavaType replacement) {
      return new Parameter(name, replacement, annotations);
    }
  }

  /** A method as its class declares it. */
  public static Method declared(
      JavaClass owner,
      String name,
      Set<Flag> flags,
      List<TypeVariable> typeParameters,
      List<Parameter> parameters,
      JavaType result,
      List<JavaType> thrown,
      Annotations annotations) {
    List<JavaType> erased = Lists.map(parameters, p -> p.type().erasure());
    Origin origin = new Origin(owner, name, erased, result.erasure());
    return new Method(
        origin, flags, typeParameters, parameters, result, thrown, annotations, List.of());
  }

  public String name() {
    return origin.name();
  }

  public JavaClass owner() {
    return origin.owner();
  }

  public int arity() {
    return parameters.size();
  }

  public boolean is(Flag flag) {
    return flags.contains(flag);
  }

  public boolean isDefault() {
    return owner().is(Flag.INTERFACE) && !is(Flag.ABSTRACT);
  }

  /** Whether this is {@code equals}, {@code hashCode} or {@code toString}, wherever declared. */
  public boolean isObjectMethod() {
    return switch (name()) {
      case "hashCode", "toString" -> parameters.isEmpty();
      case "equals" -> arity() == 1 && origin.parameters().get(0).isObject();
      default -> false;
    };
  }

  /** Whether a class must implement this. An interface's {@code equals} has {@code Object}'s. */
  public boolean needsBody() {
    return is(Flag.ABSTRACT) && !(isObjectMethod() && owner().is(Flag.INTERFACE));
  }

  public List<JavaType> parameterTypes() {
    return Lists.map(parameters, Parameter::type);
  }

  /** The types in the signature: bounds, parameters, result and exceptions. */
  public List<JavaType> types() {
    List<JavaType> types = new ArrayList<>(Lists.flatMap(typeParameters, TypeVariable::bounds));
    types.addAll(parameterTypes());
    types.add(result);
    types.addAll(thrown);
    return types;
  }

  /** This method with other type parameters, and every type in its signature mapped. */
  public Method map(List<TypeVariable> variables, UnaryOperator<JavaType> change) {
    return new Method(
        origin,
        flags,
        variables,
        Lists.map(parameters, p -> p.with(change.apply(p.type()))),
        change.apply(result),
        Lists.map(thrown, change),
        annotations,
        overridden);
  }

  public Method with(Flag flag) {
    Set<Flag> more = EnumSet.of(flag);
    more.addAll(flags);
    return with(more, overridden);
  }

  public Method without(Flag flag) {
    Set<Flag> fewer = EnumSet.noneOf(Flag.class);
    fewer.addAll(flags);
    fewer.remove(flag);
    return with(fewer, overridden);
  }

  Method with(Set<Flag> newFlags, List<Origin> newOverridden) {
    return new Method(
        origin, newFlags, typeParameters, parameters, result, thrown, annotations, newOverridden);
  }

  public Method with(JavaType newResult, List<JavaType> newThrown) {
    return new Method(
        origin, flags, typeParameters, parameters, newResult, newThrown, annotations, overridden);
  }

  /** The name and parameter types, such as {@code add(Exp, Exp)}. */
  public String head() {
    return name() + "(" + JavaType.spell(parameterTypes()) + ")";
  }

  /** The signature, such as {@code int add(Eval, Eval)}. */
  @Override
  public String toString() {
    return spellTypeParameters() + Captures.nameable(result) + " " + head() + spellThrown();
  }

  /** The signature with parameter names, ready to be given a body. */
  public String declaration(String asName) {
    String list = parameters.stream().map(p -> p.type() + " " + p.name()).collect(joining(", "));
    return spellTypeParameters() + result + " " + asName + "(" + list + ")" + spellThrown();
  }

  /** The declaration with the modifiers that it needs in its own class, short of its body. */
  public String restated() {
    String access = is(Flag.PUBLIC) ? "public " : is(Flag.PROTECTED) ? "protected " : "";
    return (owner().is(Flag.INTERFACE)
            ? (isDefault() ? "default " : "")
            : access + (is(Flag.ABSTRACT) ? "abstract " : ""))
        + declaration(name())
        + (is(Flag.ABSTRACT) ? ";" : "");
  }

  private String spellThrown() {
    return thrown.isEmpty() ? "" : " throws " + JavaType.spell(thrown);
  }

  private String spellTypeParameters() {
    return typeParameters.isEmpty() ? "" : TypeVariable.spell(typeParameters) + " ";
  }
}
