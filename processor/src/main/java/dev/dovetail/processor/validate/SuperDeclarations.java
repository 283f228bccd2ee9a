package dev.dovetail.processor.validate;

import dev.dovetail.Compose;
import dev.dovetail.Operation;
import dev.dovetail.Super;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.ElementValue;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.explain.LayerErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.SuperMethod;
import java.util.List;
import java.util.Optional;

/** Checks where {@code @Super} stands, and what it names. */
public final class SuperDeclarations {
  private SuperDeclarations() {}

  /**
   * Checks the parameters that the class declares, and the methods that it declares or inherits.
   *
   * @param isPart whether it is used as it is, and not only as the base of a layer
   */
  public static void check(Context context, ClassDeclaration type, boolean isPart) {
    for (Method method : Lists.concat(type.constructors(), type.methods())) {
      checkParameters(context, type, method);
    }
    for (Method below : Lists.filter(context.members(type.type()), AnnotatedWith::below)) {
      ClassDeclaration owner = ClassDeclaration.of(below.owner());
      Method declaration = below.origin().declaration();
      Optional<Message> declared =
          fault(context, owner, declaration)
              .filter(
                  unused ->
                      (isPart && owner.equals(type))
                          || !leavesLayerOpen(context, owner, declaration));
      if (declared.isPresent()) {
        context.findings().add(below, declared.get());
      } else if (isPart) {
        fault(context, type, below)
            .ifPresent(inherited -> context.findings().add(type.site(), inherited));
      }
    }
  }

  /** An abstract class or an interface that is no trait may leave the layer to its subtypes. */
  private static boolean leavesLayerOpen(Context context, ClassDeclaration base, Method below) {
    String name = SuperMethod.layerName(below);
    if (name.isEmpty()
        || base.isTrait()
        || base.has(Compose.class)
        || !(base.is(Flag.ABSTRACT) || base.is(Flag.INTERFACE))) {
      return false;
    }
    return SuperMethod.layerOf(context, base.type(), below)
        .map(layer -> layer.is(Flag.ABSTRACT) && !AnnotatedWith.below(layer))
        .orElseGet(
            () ->
                !Lists.any(
                    context.members(base.type()),
                    m ->
                        !m.is(Flag.ABSTRACT)
                            && !AnnotatedWith.below(m)
                            && (Members.sameParameters(m, below) || m.name().equals(name))));
  }

  private static void checkParameters(Context context, ClassDeclaration type, Method method) {
    long marked = method.parameters().stream().filter(AnnotatedWith::below).count();
    if (marked > 0 && (!type.has(Operation.class) || type.constructors().contains(method))) {
      context.findings().add(method, LayerErrors.parameterOutsideCase(method));
    } else if (marked > (Offer.takesBelow(method) ? 1 : 0)
        || Lists.any(method.parameters(), p -> AnnotatedWith.below(p) && AnnotatedWith.self(p))) {
      context.findings().add(method, LayerErrors.parameterIsNotLeading(method));
    } else if (marked > 0) {
      for (Annotations.Use use :
          method.parameters().get(Offer.leadingParameters(method) - 1).annotations().uses()) {
        if (use.type().is(Super.class.getName())
            && use.values().get("value") instanceof ElementValue.Constant name
            && !name.value().equals("")) {
          context
              .findings()
              .add(method, LayerErrors.parameterNamesMethod(method, name.value().toString()));
        }
      }
    }
  }

  private static Optional<Message> fault(Context context, ClassDeclaration type, Method below) {
    String name = SuperMethod.layerName(below);
    List<Method> others =
        Lists.filter(context.members(type.type()), method -> !AnnotatedWith.below(method));
    List<Method> named = Lists.filter(others, method -> method.name().equals(name));
    Optional<Method> layer =
        SuperMethod.layerOf(context, type.type(), below)
            .filter(method -> !AnnotatedWith.below(method));
    if (type.has(Operation.class)) {
      return Optional.of(LayerErrors.methodInOperation(type, below));
    } else if (AnnotatedWith.part(below) || AnnotatedWith.self(below) || StoredValue.marks(below)) {
      return Optional.of(LayerErrors.markedTwice(below));
    } else if (name.equals(below.name()) && named.isEmpty()) {
      return Optional.of(LayerErrors.namesItself(type, below));
    } else if (named.isEmpty()) {
      return Optional.of(LayerErrors.namesNothing(type, below, name, others));
    } else if (layer.isEmpty()) {
      return Optional.of(LayerErrors.otherParameters(type, below, named));
    } else if (layer.get().is(Flag.ABSTRACT)) {
      return Optional.of(LayerErrors.layerIsAbstract(type, below, layer.get()));
    } else if (below.is(Flag.FINAL) || type.is(Flag.FINAL)) {
      return Optional.of(LayerErrors.isFinal(type, below));
    }
    return Optional.empty();
  }
}
