package dev.dovetail.processor.plan;

import dev.dovetail.Signature;
import dev.dovetail.calculus.fault.Spelling;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.processor.read.Attributes;
import dev.dovetail.processor.read.MirrorClass;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The constructors that an operation must cover: those of {@code over} that return its sort. */
record Coverage(List<Method> constructors, List<TypeVariable> sorts) {
  static Optional<Coverage> read(Context context, MirrorClass operation, Attributes attributes) {
    Declarations declarations = new Declarations(context);
    Findings findings = context.findings();
    String name = operation.name().simple();
    List<JavaType> over = attributes.types("over");
    List<MirrorClass> signatures = new ArrayList<>();
    for (JavaType listed : over) {
      if (!(listed instanceof Declared type)
          || !MirrorClass.of(type.declaration()).has(Signature.class)) {
        findings.misuse(
            operation.site(),
            "the operation %s is over %s, which is no signature".formatted(name, listed),
            "Mark the interface of constructors with @Signature.");
      } else if (declarations.isSignature(MirrorClass.of(type.declaration()))) {
        signatures.add(MirrorClass.of(type.declaration()));
      }
    }
    if (over.isEmpty()) {
      findings.misuse(
          operation.site(),
          "the operation " + name + " is over no signature",
          "Name one, such as: over = Num.class");
    }
    if (signatures.isEmpty() || signatures.size() < over.size()) {
      return Optional.empty();
    }
    Map<Method.Origin, Method> all = new LinkedHashMap<>();
    signatures.forEach(
        s -> declarations.constructors(s).forEach(c -> all.putIfAbsent(c.origin(), c)));
    List<String> returned =
        all.values().stream().map(c -> c.result().toString()).distinct().toList();
    String sort = attributes.strings("sort").stream().findFirst().orElse("");
    boolean oneSort =
        returned.size() <= 1 || signatures.stream().allMatch(s -> s.type().arguments().size() == 1);
    if (sort.isEmpty() && !oneSort) {
      findings.misuse(
          operation.site(),
          "the constructors that %s is over return the sorts %s"
              .formatted(name, String.join(", ", returned)),
          "Say which one it covers: sort = \"" + returned.get(0) + "\"");
      return Optional.empty();
    } else if (!sort.isEmpty() && !returned.contains(sort)) {
      findings.misuse(
          operation.site(),
          "no constructor that %s is over returns the sort \"%s\"".formatted(name, sort),
          Spelling.nearest(sort, returned)
              .map(s -> "Did you mean sort = \"" + s + "\"?")
              .orElse("Remove it."));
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
