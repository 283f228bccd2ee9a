package dev.dovetail.processor.plan;

import static java.util.stream.Collectors.joining;

import dev.dovetail.Signature;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.relation.Unfolding;
import dev.dovetail.processor.read.Attributes;
import dev.dovetail.processor.read.MirrorClass;
import java.util.List;
import java.util.Optional;

/** What the attributes of an {@code @Operation} say: the method that it defines, and for what. */
record OperationHeader(Declared of, Method method, Coverage coverage) {
  static Optional<OperationHeader> read(Context context, MirrorClass type, Attributes attributes) {
    JavaType named = attributes.type("of").orElse(Primitive.VOID);
    List<JavaType> over = attributes.types("over");
    if (isSignature(named) && over.size() == 1 && !isSignature(over.get(0))) {
      context
          .findings()
          .misuse(
              type.site(),
              "the operation %s is of the signature %s, and over %s, which is no signature"
                  .formatted(type.name().simple(), named, over.get(0)),
              "Swap them: of = %s.class, over = %s.class".formatted(over.get(0), named));
      return Optional.empty();
    }
    Optional<Declared> of = resultInterface(context, type, named);
    Optional<Method> method = of.flatMap(found -> operationOf(context, type, found));
    return Coverage.read(context, type, attributes)
        .flatMap(
            coverage ->
                method.map(found -> new OperationHeader(of.orElseThrow(), found, coverage)));
  }

  private static boolean isSignature(JavaType type) {
    return type instanceof Declared declared
        && MirrorClass.of(declared.declaration()).has(Signature.class);
  }

  private static Optional<Declared> resultInterface(
      Context context, MirrorClass type, JavaType of) {
    if (Unfolding.isOpenInterface(of)) {
      return Optional.of(((Declared) of).declaration().type());
    }
    context
        .findings()
        .misuse(
            type.site(),
            "the operation %s is of %s, which is %s"
                .formatted(
                    type.name().simple(),
                    of,
                    of instanceof Declared found && found.is(Flag.SEALED)
                        ? "sealed"
                        : "no interface"),
            "Name an interface with one abstract method, such as: interface Eval { int eval(); }");
    return Optional.empty();
  }

  private static Optional<Method> operationOf(Context context, MirrorClass type, Declared of) {
    List<Method> all =
        context.members(of).stream().filter(method -> method.is(Flag.ABSTRACT)).toList();
    List<Method> own =
        all.stream().filter(method -> method.owner().equals(of.declaration())).toList();
    List<Method> declared = own.isEmpty() ? all : own;
    if (declared.size() == 1) {
      return Optional.of(declared.get(0));
    }
    context
        .findings()
        .misuse(
            type.site(),
            "the operation %s is of %s, which declares %s"
                .formatted(
                    type.name().simple(),
                    of,
                    declared.isEmpty()
                        ? "no abstract method"
                        : "several abstract methods: "
                            + declared.stream().map(Method::head).collect(joining(", "))),
            "Give each operation an interface with one abstract method, and let the sort extend"
                + " them all.");
    return Optional.empty();
  }
}
