package dev.dovetail.processor.parts;

import dev.dovetail.Signature;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Sorts;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.relation.Unfolding;
import dev.dovetail.processor.declared.Attributes;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.explain.OperationErrors;
import dev.dovetail.processor.explain.TreeErrors;
import dev.dovetail.processor.model.Context;
import java.util.List;
import java.util.Optional;

/** What the attributes of an {@code @Operation} say: the method that it defines, and for what. */
record OperationHeader(Declared of, Method method, Coverage coverage) {
  static Optional<OperationHeader> read(
      Context context, ClassDeclaration type, Attributes attributes) {
    JavaType named = attributes.type("of").orElse(Primitive.VOID);
    List<JavaType> over = attributes.types("over");
    if (isSignature(named) && over.size() == 1 && !isSignature(over.get(0))) {
      context.findings().add(type.site(), OperationErrors.swapped(type, named, over));
      return Optional.empty();
    }
    Optional<Declared> of = resultInterface(context, type, named);
    Optional<Method> method = of.flatMap(found -> operationOf(context, type, found));
    method
        .filter(
            found ->
                attributes.isSet("cached")
                    && (found.arity() > 0 || !found.typeParameters().isEmpty()))
        .ifPresent(
            found -> context.findings().add(type.site(), TreeErrors.cannotCache(type, found)));
    return Coverage.read(context, type, attributes)
        .flatMap(
            coverage ->
                method.map(found -> new OperationHeader(of.orElseThrow(), found, coverage)));
  }

  private static boolean isSignature(JavaType type) {
    return type instanceof Declared declared
        && ClassDeclaration.of(declared.declaration()).has(Signature.class);
  }

  private static Optional<Declared> resultInterface(
      Context context, ClassDeclaration type, JavaType of) {
    if (Unfolding.isOpenInterface(of)) {
      return Optional.of(((Declared) of).declaration().type());
    }
    context.findings().add(type.site(), OperationErrors.ofNoInterface(type, of));
    return Optional.empty();
  }

  private static Optional<Method> operationOf(Context context, ClassDeclaration type, Declared of) {
    Sorts sorts = new Sorts(context.calculus().java());
    List<Method> all =
        Lists.filter(
            context.members(of),
            method -> method.is(Flag.ABSTRACT) && !sorts.isBuiltIn(of, method));
    List<Method> own =
        all.stream().filter(method -> method.owner().equals(of.declaration())).toList();
    List<Method> declared = own.isEmpty() ? all : own;
    if (declared.size() == 1) {
      return Optional.of(declared.get(0));
    }
    context.findings().add(type.site(), OperationErrors.notOneMethod(type, of, declared));
    return Optional.empty();
  }
}
