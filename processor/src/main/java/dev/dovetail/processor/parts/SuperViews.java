package dev.dovetail.processor.parts;

import dev.dovetail.calculus.derive.Derivation;
import dev.dovetail.calculus.java.Captures;
import dev.dovetail.calculus.java.Inference;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.explain.PartErrors;
import dev.dovetail.processor.model.Context;
import java.util.List;
import java.util.Optional;

/** Reads {@code @Part(Foo.class) View}: the type arguments of {@code Foo} follow from the view. */
final class SuperViews {
  private SuperViews() {}

  static Optional<Declared> traitType(Context context, JavaType named, Method accessor) {
    JavaType view = accessor.result();
    if (!(named instanceof Declared raw)) {
      context.findings().add(accessor, PartErrors.namesNoClass(named));
      return Optional.empty();
    } else if (!view.isObject() && !Derivation.canView(view)) {
      context.findings().add(accessor, PartErrors.viewIsNoInterface(accessor, named, view));
      return Optional.empty();
    }
    Declared generic = raw.declaration().type();
    Inference inference = new Inference(context.hierarchy(), generic.variables());
    inference.usedAs(generic, view);
    if (!context.hierarchy().inherits(raw.declaration(), ((Declared) view).declaration())) {
      matchMethods(context, inference, generic, view);
    }
    Optional<Declared> solved =
        inference
            .solve()
            .filter(unused -> generic.variables().stream().allMatch(inference::isConstrained))
            .map(s -> s.apply(generic))
            .filter(Captures::isNameable);
    if (solved.isEmpty()) {
      context.findings().add(accessor, PartErrors.viewLeavesArgumentsOpen(generic, named, view));
    }
    return solved;
  }

  private static void matchMethods(
      Context context, Inference inference, Declared trait, JavaType view) {
    for (Method wanted : context.members(view)) {
      List<Method> alike =
          context.members(trait).stream()
              .filter(m -> m.name().equals(wanted.name()) && m.arity() == wanted.arity())
              .toList();
      if (alike.size() == 1 && wanted.typeParameters().isEmpty()) {
        Method own = alike.get(0);
        for (int i = 0; i < own.arity(); i++) {
          inference.passed(wanted.parameterTypes().get(i), own.parameterTypes().get(i));
        }
        inference.usedAs(own.result(), wanted.result());
      }
    }
  }
}
