package dev.dovetail.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Identifiers;
import dev.dovetail.processor.model.InheritedMethods;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/**
 * Writes calls of what the whole inherits. A nested class cannot say {@code super} for it, and
 * calls a private method that does.
 */
final class SuperCalls {
  private final ClassPlan plan;
  private final SourceFile file;
  private final Map<Method.Origin, String> accessors = new LinkedHashMap<>();

  SuperCalls(ClassPlan plan, SourceFile file) {
    this.plan = plan;
    this.file = file;
  }

  /** How the whole itself names the supertype that has the method. */
  CodeBlock qualifier(Method method, TypeNames types) {
    return InheritedMethods.via(file.java(), plan.supertypes(), method)
        .filter(type -> type.is(Flag.INTERFACE))
        .map(type -> CodeBlock.of("$T.super", types.className(type.declaration())))
        .orElse(CodeBlock.of("super"));
  }

  /** The name of the whole's private method that calls the inherited one. */
  String accessor(Method method) {
    return accessors.computeIfAbsent(
        method.origin(),
        unused ->
            Identifiers.fresh(
                "inherited" + Identifiers.capitalized(method.name()),
                name ->
                    accessors.containsValue(name)
                        || !file.java().members().named(plan.extended(), name).isEmpty()));
  }

  /** The private methods that were asked for so far. */
  List<MethodSpec> accessors(TypeNames types) {
    List<MethodSpec> methods = new ArrayList<>();
    List<Method> inherited =
        Lists.flatMap(
            Lists.concat(plan.supertypes(), List.of(file.java().hierarchy().object())),
            file.java()::overridable);
    accessors.forEach(
        (origin, name) -> {
          Method method = Lists.filter(inherited, member -> member.origin().equals(origin)).get(0);
          methods.add(
              TraitClass.ownCall(name, method, qualifier(method, types), types)
                  .addModifiers(Modifier.PRIVATE)
                  .build());
        });
    return methods;
  }
}
