package dev.dovetail.processor.parts;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.relation.Unfolding;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.AnnotationKinds;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.Slot;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Erasures;
import dev.dovetail.processor.validate.ClassesWithTraits;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Picks the interfaces that the generated superclass implements: the listed ones, and those of the
 * class's own that it needs.
 */
final class GeneratedSupertypes {
  private final Context context;
  private final Hierarchy hierarchy;

  GeneratedSupertypes(Context context) {
    this.context = context;
    this.hierarchy = context.hierarchy();
  }

  List<Declared> choose(Optional<Declared> superclass, List<Declared> listed) {
    List<Declared> fixed = superclass.stream().toList();
    List<Declared> own = context.host().interfaces();
    List<Declared> traits =
        Lists.filter(
            listed,
            type ->
                !type.isRaw()
                    && canImplement(type)
                    && !Lists.any(
                        context.members(type),
                        m ->
                            AnnotatedWith.self(m)
                                || AnnotatedWith.below(m)
                                || AnnotatedWith.part(m)));
    List<Declared> beforeTraits = Lists.concat(fixed, own);
    List<Declared> all = Lists.concat(beforeTraits, traits);
    Set<Declared> chosen = new LinkedHashSet<>(fixed);
    chosen.addAll(
        Lists.filter(
            own, type -> isNeeded(type) && canImplement(type) && fitsAll(type, beforeTraits)));
    // Of two traits that do not fit, neither is implemented: their order must not decide.
    chosen.addAll(Lists.filter(traits, type -> fitsAll(type, all)));
    // I.super.m() is refused where another direct supertype is an I.
    return Lists.filter(
        chosen,
        type ->
            !Lists.any(
                chosen,
                other ->
                    !other.equals(type)
                        && hierarchy.inherits(other.declaration(), type.declaration())));
  }

  /**
   * Editors warn of an interface that both classes implement. It is needed to call a default
   * method, to be serialized, and for frameworks to see annotations and bridges where they expect
   * them.
   */
  private boolean isNeeded(Declared type) {
    return Lists.any(
        hierarchy.supertypes(type),
        each ->
            each.is("java.io.Serializable")
                || !each.declaration().type().arguments().isEmpty()
                || Lists.any(
                    each.declaration().methods(),
                    method -> method.isDefault() || isAnnotated(method)));
  }

  private static boolean isAnnotated(Method method) {
    return Lists.any(
        Slot.of(method),
        slot ->
            Lists.any(
                slot.declared().uses(),
                use ->
                    AnnotationKinds.isForReflection(use)
                        || use.type().packageName().equals("dev.dovetail")));
  }

  private boolean canImplement(Declared type) {
    return Unfolding.isOpenInterface(type)
        && context.access().canSpell(type)
        && !ClassesWithTraits.dependsOnHost(context, type.declaration())
        && !ClassDeclaration.of(type.declaration()).isAnnotationType()
        && !Lists.any(
            context.members(type),
            m -> Lists.any(m.types(), named -> !context.access().canSpell(named)));
  }

  private boolean fitsAll(Declared type, List<Declared> others) {
    return !Lists.any(others, other -> !other.equals(type) && !fit(type, other));
  }

  /** Whether one class can have both supertypes. */
  private boolean fit(Declared type, Declared other) {
    for (Declared shared : hierarchy.supertypes(type)) {
      if (hierarchy
          .supertype(other, shared.declaration())
          .filter(seen -> !seen.equals(shared))
          .isPresent()) {
        return false;
      }
    }
    return !Lists.any(
        context.members(type),
        method ->
            Lists.any(
                    context.calculus().java().members().named(other, method.name()),
                    rival -> !fit(method, rival))
                || ClassesWithTraits.staticInTheWay(context, other, method).isPresent());
  }

  private boolean fit(Method method, Method other) {
    if (!Members.sameParameters(method, other)) {
      return !Erasures.collide(method, other);
    } else if (!other.is(Flag.ABSTRACT) && !other.owner().is(Flag.INTERFACE)) {
      return other.is(Flag.PUBLIC)
          && returnsFor(other, method)
          && !Lists.any(
              other.thrown(),
              thrown ->
                  !hierarchy.allows(
                      Lists.map(method.thrown(), JavaType::erasure), thrown.erasure()));
    }
    return returnsFor(method, other) || returnsFor(other, method);
  }

  private boolean returnsFor(Method method, Method other) {
    return (method.typeParameters().isEmpty() && other.typeParameters().isEmpty())
        ? hierarchy.isSubtype(method.result(), other.result())
        : hierarchy.isSubtype(method.result().erasure(), other.result().erasure());
  }
}
