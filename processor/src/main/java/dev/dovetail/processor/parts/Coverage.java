package dev.dovetail.processor.parts;

import dev.dovetail.Signature;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.processor.declared.Attributes;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.explain.OperationErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Findings;
import dev.dovetail.processor.validate.Declarations;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The constructors that an operation must cover: those of {@code over} that return its sort. */
record Coverage(List<Method> constructors, List<TypeVariable> sorts) {
  static Optional<Coverage> read(
      Context context, ClassDeclaration operation, Attributes attributes) {
    Declarations declarations = new Declarations(context);
    Findings findings = context.findings();
    String name = operation.name().simple();
    List<JavaType> over = attributes.types("over");
    List<ClassDeclaration> signatures = new ArrayList<>();
    for (JavaType listed : over) {
      if (!(listed instanceof Declared type)
          || !ClassDeclaration.of(type.declaration()).has(Signature.class)) {
        findings.add(operation.site(), OperationErrors.overNoSignature(name, listed));
      } else if (declarations.isSignature(ClassDeclaration.of(type.declaration()))) {
        signatures.add(ClassDeclaration.of(type.declaration()));
      }
    }
    if (over.isEmpty()
        && !attributes.isWritten("sort")
        && Lists.any(context.members(operation.type()), OpenDefaults::isOpen)) {
      return Optional.of(new Coverage(List.of(), List.of()));
    } else if (over.isEmpty()) {
      findings.add(operation.site(), OperationErrors.overNothing(name));
    }
    if (signatures.isEmpty() || signatures.size() < over.size()) {
      return Optional.empty();
    }
    Map<Method.Origin, Method> all = new LinkedHashMap<>();
    signatures.forEach(s -> context.constructorsOf(s).forEach(c -> all.putIfAbsent(c.origin(), c)));
    List<String> returned =
        all.values().stream().map(c -> c.result().toString()).distinct().toList();
    String sort = attributes.strings("sort").stream().findFirst().orElse("");
    boolean oneSort =
        returned.size() <= 1 || signatures.stream().allMatch(s -> s.type().arguments().size() == 1);
    if (sort.isEmpty() && !oneSort) {
      findings.add(operation.site(), OperationErrors.severalSorts(name, returned));
      return Optional.empty();
    } else if (!sort.isEmpty() && !returned.contains(sort)) {
      findings.add(operation.site(), OperationErrors.unknownSort(name, sort, returned));
      return Optional.empty();
    }
    return Optional.of(
        new Coverage(
            all.values().stream()
                .filter(c -> sort.isEmpty() || c.result().toString().equals(sort))
                .toList(),
            signatures.stream()
                .flatMap(signature -> signature.type().variables().stream())
                .toList()));
  }
}
