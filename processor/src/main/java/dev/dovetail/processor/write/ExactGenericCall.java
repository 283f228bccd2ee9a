package dev.dovetail.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Captures;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Calls a generic method through one of the same signature. No cast keeps the compiler from an
 * overload that takes the instantiated types too, but arguments of a type variable do.
 */
record ExactGenericCall(JavaType receiverType, Method generic) {
  static Optional<ExactGenericCall> neededFor(Call call, List<Method> rivals, JavaModel java) {
    Method callee = call.method();
    JavaType receiverType = call.receiver().type();
    List<Method> overloads = java.members().named(receiverType, callee.name());
    return overloads.stream()
        .filter(m -> m.origin().equals(callee.origin()) && !m.typeParameters().isEmpty())
        .filter(m -> m.parameterTypes().stream().allMatch(Captures::isNameable))
        .filter(m -> Lists.any(rivals, other -> takesArgumentsOf(other, callee, java)))
        .findFirst()
        .map(generic -> new ExactGenericCall(receiverType, generic));
  }

  private static boolean takesArgumentsOf(Method other, Method callee, JavaModel java) {
    List<JavaType> given = callee.parameterTypes();
    List<JavaType> taken = other.parameterTypes();
    return IntStream.range(0, given.size())
        .allMatch(i -> java.hierarchy().isBelow(given.get(i), taken.get(i).erasure()));
  }

  CodeBlock call(CodeBlock receiver, CodeBlock arguments, TypeNames types) {
    Signatures.Head head = Signatures.like(withReceiver(), "relay", types);
    List<String> names = head.parameters();
    head.builder()
        .addStatement(
            generic.result().equals(Primitive.VOID) ? "$N.$N($L)" : "return $N.$N($L)",
            names.get(0),
            generic.name(),
            Signatures.names(names.subList(1, names.size())));
    TypeSpec holder =
        TypeSpec.anonymousClassBuilder("")
            .superclass(types.file().className("java.lang", "Object"))
            .addMethod(head.builder().build())
            .build();
    return CodeBlock.of("$L.relay($L,$W$L)", holder, receiver, arguments);
  }

  private Method withReceiver() {
    List<Method.Parameter> parameters = new ArrayList<>(generic.parameters());
    parameters.add(0, new Method.Parameter("receiver", receiverType, Annotations.NONE));
    return new Method(
        generic.origin(),
        generic.flags(),
        generic.typeParameters(),
        parameters,
        Captures.nameable(generic.result()),
        generic.thrown().stream().map(Captures::nameable).toList(),
        Annotations.NONE,
        List.of());
  }
}
