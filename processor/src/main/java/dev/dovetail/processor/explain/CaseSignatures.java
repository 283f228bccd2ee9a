package dev.dovetail.processor.explain;

import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Spells the case that a cell of constructors x operations needs, ready to paste. */
public final class CaseSignatures {
  private CaseSignatures() {}

  /** The case, with children of the sort declared at the operation's own interface. */
  public static String of(
      Method constructor, Method operation, JavaType sort, JavaType operationType) {
    List<Method.Parameter> parameters = new ArrayList<>();
    constructor
        .parameters()
        .forEach(p -> parameters.add(p.with(replaced(p.type(), sort, operationType))));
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

  /** Children of another sort need nothing of them, until the user says so. */
  private static JavaType replaced(JavaType type, JavaType sort, JavaType replacement) {
    if (type.equals(sort)) {
      return replacement;
    } else if (type instanceof Array array) {
      return new Array(replaced(array.component(), sort, replacement), Annotations.NONE);
    } else if (type instanceof Wildcard wildcard && wildcard.upper() != null) {
      return new Wildcard(replaced(wildcard.upper(), sort, replacement), null, Annotations.NONE);
    } else if (type instanceof Declared declared && declared.outer() == null) {
      return Declared.of(
          declared.declaration(),
          declared.arguments().stream().map(a -> replaced(a, sort, replacement)).toList());
    }
    return type;
  }
}
