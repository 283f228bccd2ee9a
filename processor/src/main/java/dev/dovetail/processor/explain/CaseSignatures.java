package dev.dovetail.processor.explain;

import dev.dovetail.calculus.derive.Derivation;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.relation.Calculus;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Spells the case that a cell of constructors x operations needs, ready to paste. */
public final class CaseSignatures {
  private final Calculus calculus;
  private final JavaType sort;
  private final JavaType child;
  private final List<TypeVariable> inScope;

  private CaseSignatures(Calculus calculus, Method constructor, JavaType child) {
    this.calculus = calculus;
    this.sort = constructor.result();
    this.child = child;
    this.inScope = constructor.typeParameters();
  }

  /** The case, with children of the sort declared at the operation's own interface. */
  public static String of(
      Calculus calculus, Method constructor, Method operation, JavaType operationType) {
    CaseSignatures signatures = new CaseSignatures(calculus, constructor, operationType);
    List<Method.Parameter> parameters = new ArrayList<>();
    constructor.parameters().forEach(p -> parameters.add(p.with(signatures.taking(p.type()))));
    for (Method.Parameter own : operation.parameters()) {
      boolean taken = parameters.stream().anyMatch(other -> other.name().equals(own.name()));
      parameters.add(
          new Method.Parameter(own.name() + (taken ? "2" : ""), own.type(), own.annotations()));
    }
    List<TypeVariable> variables =
        Stream.concat(constructor.typeParameters().stream(), operation.typeParameters().stream())
            .toList();
    return new Method(
            operation.origin(),
            operation.flags(),
            variables,
            parameters,
            operation.result(),
            operation.thrown(),
            Annotations.NONE,
            List.of())
        .declaration(constructor.name());
  }

  /** The plainest type that the constructor's argument passes to. */
  private JavaType taking(JavaType argument) {
    JavaType given =
        sort instanceof Variable use
            ? Substitution.of(
                    List.of(use.variable()),
                    List.of(TypeVariable.declared(use.toString(), () -> List.of(child)).use()))
                .apply(argument)
            : argument;
    return Stream.of(replaced(argument, false), replaced(argument, true))
        .filter(parameter -> Derivation.passes(calculus, given, parameter))
        .findFirst()
        .orElse(argument.mentions(this::isOutOfScope) ? argument.erasure() : argument);
  }

  /** Children of another sort need nothing of them, until the user says so. */
  private JavaType replaced(JavaType type, boolean withWildcards) {
    if (type.equals(sort)) {
      return child;
    } else if (isOutOfScope(type)) {
      return type.erasure();
    } else if (type instanceof Array array) {
      return new Array(replaced(array.component(), withWildcards), Annotations.NONE);
    } else if (type instanceof Wildcard wildcard && wildcard.upper() != null) {
      return new Wildcard(replaced(wildcard.upper(), withWildcards), null, Annotations.NONE);
    } else if (type instanceof Wildcard && type.mentions(this::isOutOfScope)) {
      return Wildcard.ANY;
    } else if (type instanceof Declared declared && declared.outer() == null) {
      List<JavaType> arguments = new ArrayList<>();
      for (JavaType argument : declared.arguments()) {
        // A function that is declared to take only some unknown child could not be applied.
        boolean isInput =
            arguments.isEmpty()
                && type.is("java.util.function.Function")
                && !argument.mentions(this::isOutOfScope);
        JavaType inner = isInput ? argument : replaced(argument, withWildcards);
        boolean widen = withWildcards && !inner.equals(argument) && !(inner instanceof Wildcard);
        arguments.add(widen ? new Wildcard(inner, null, Annotations.NONE) : inner);
      }
      return Declared.of(declared.declaration(), arguments);
    }
    return type;
  }

  /** A trait cannot name the type variables of a signature or of a composition. */
  private boolean isOutOfScope(JavaType type) {
    return type instanceof Variable use && !inScope.contains(use.variable());
  }
}
