package dev.dovetail.processor.carry;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Annotations.Use;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.declared.AnnotatedMember;
import dev.dovetail.processor.declared.AnnotationKinds;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.Slot;
import dev.dovetail.processor.explain.AnnotationWarnings;
import dev.dovetail.processor.model.Carried;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Identifiers;
import dev.dovetail.processor.model.PartTree;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Warns of each annotation that a framework would have acted on, and will not find on the whole.
 */
record LeftBehind(Context context, Whole whole, Carried carried) {

  void warn(ClassPlan plan) {
    for (PartTree tree : plan.root().flattened()) {
      if (tree.isHandedIn() || tree.part().role() != Part.Role.TRAIT) {
        continue;
      }
      onConstructor(tree);
      if (tree.declaration().isTrait()) {
        onClass(tree);
        onFieldsAndHelpers(tree);
        onMethods(plan, tree);
      }
    }
  }

  private void onClass(PartTree trait) {
    Annotations found =
        AnnotationKinds.join(carried.onClass(), ClassAnnotations.of(context.host()));
    for (Use use :
        ofFrameworks(AnnotationKinds.minus(ClassAnnotations.of(trait.declaration()), found))) {
      // Jakarta's specifications ignore an interface's annotations; the other frameworks read them.
      if (!whole.isA(trait.declaration())
          || (use.type().packageName().matches("(jakarta|javax)\\..*")
              && !AnnotationKinds.isConstraint(use))) {
        warn(AnnotationWarnings.onClass(use, trait.part(), context.host()));
      }
    }
  }

  private void onConstructor(PartTree trait) {
    Method constructor = trait.constructor();
    if (constructor == null) {
      return;
    }
    for (Use use : ofFrameworks(constructor.annotations())) {
      if (!AnnotationKinds.hasTypeOf(carried.onConstructor(), use)
          && trait.declaration().isTrait()
          && !isLeftToTheClass(use)) {
        warn(AnnotationWarnings.onConstructor(use, trait.part(), context.host()));
      }
    }
    for (Method.Parameter parameter : constructor.parameters()) {
      for (Use use : ofFrameworks(Slot.of(parameter).all())) {
        context
            .access()
            .obstacle(use)
            .ifPresent(
                obstacle ->
                    warn(
                        AnnotationWarnings.cannotBeWritten(
                            use, AnnotationWarnings.place(trait.part(), constructor), obstacle)));
      }
    }
  }

  /**
   * A class that extends its generated class has constructors of its own, and passes arguments on.
   */
  private boolean isLeftToTheClass(Use use) {
    return context.host().extendsGenerated()
        && (AnnotationKinds.isInjection(use)
            || Lists.any(
                context.host().constructors(),
                own -> AnnotationKinds.hasTypeOf(own.annotations(), use)));
  }

  private void onFieldsAndHelpers(PartTree trait) {
    for (ClassDeclaration type :
        Whole.outsideTheJdk(
            Lists.map(
                context.hierarchy().supertypes(trait.part().type()), Declared::declaration))) {
      for (AnnotatedMember member : type.annotatedFieldsAndHelpers()) {
        List<Use> lost =
            Lists.filter(
                ofFrameworks(member.annotations()),
                use -> !(member.isField() && isCopied(use, member.name(), type)));
        // The whole has the static members of its supertypes, but other instances of their fields.
        if (!lost.isEmpty() && !(member.isStatic() && whole.isA(type))) {
          warn(AnnotationWarnings.onMember(lost, trait.part(), member, context.host()));
        }
      }
    }
  }

  /** A record, or Lombok, repeats a field's annotation on its accessor or constructor parameter. */
  private static boolean isCopied(Use use, String field, ClassDeclaration type) {
    String property = Identifiers.capitalized(field);
    Set<String> accessors =
        new HashSet<>(List.of(field, "get" + property, "is" + property, "set" + property));
    return Lists.any(
            type.methods(),
            method ->
                accessors.contains(method.name()) && method.annotations().uses().contains(use))
        || Lists.any(
            Lists.flatMap(type.constructors(), Method::parameters),
            parameter -> parameter.annotations().uses().contains(use));
  }

  private void onMethods(ClassPlan plan, PartTree trait) {
    for (Method method : context.members(trait.part().type())) {
      if (whole.isA(method.owner())) {
        continue;
      }
      String name = plan.settlement().nameOf(trait.part(), method);
      if (whole.runs(method)) {
        onOverridden(trait.part(), method, name);
      } else if (trait.nature() == PartTree.Nature.OPERATION && !ofFrameworks(method).isEmpty()) {
        warn(AnnotationWarnings.onCase(ofFrameworks(method), trait.part(), method));
      } else if (!ofFrameworks(method).isEmpty()) {
        onNotRun(plan, trait.part(), method, name);
      }
    }
  }

  /** Some frameworks also read the declarations that a method overrides, which the whole lacks. */
  private void onOverridden(Part trait, Method method, String name) {
    for (Method.Origin origin : method.overridden()) {
      if (!whole.isA(origin.owner()) && !origin.owner().name().packageName().startsWith("java.")) {
        List<Use> uses =
            Lists.filter(ofFrameworks(origin.declaration()), AnnotationKinds::reachesOverrides);
        List<Use> lost =
            uses.isEmpty()
                ? uses
                : whole.member(name, method).map(found -> missingOn(found, uses)).orElse(List.of());
        if (!lost.isEmpty()) {
          warn(AnnotationWarnings.onOverridden(lost, origin.declaration(), trait, method));
        }
      }
    }
  }

  private void onNotRun(ClassPlan plan, Part trait, Method method, String name) {
    Optional<Method> onWhole = whole.member(name, method);
    Optional<Method> glue =
        plan.root().flattened().stream()
            .flatMap(tree -> tree.offers().stream().filter(tree::isGlue))
            .filter(offer -> offer.name().equals(name) && offer.hasParametersOf(method))
            .map(Offer::method)
            .findFirst();
    // To leave a method out, or to another part, is a choice against its annotations too.
    if (onWhole.isEmpty() && !isLeftOut(plan, trait, method, name)) {
      warn(AnnotationWarnings.onHidden(ofFrameworks(method), trait, method, name, context.host()));
    } else if (onWhole.isPresent() && (glue.isPresent() || method.is(Flag.ABSTRACT))) {
      List<Use> lost = missingOn(onWhole.get(), ofFrameworks(method));
      if (!lost.isEmpty()) {
        warn(AnnotationWarnings.onReplaced(lost, trait, method, glue.orElse(onWhole.get())));
      }
    }
  }

  private List<Use> missingOn(Method member, List<Use> uses) {
    List<Method> read =
        Lists.concat(whole.overriddenBy(member), List.of(carried.method(member).orElse(member)));
    Annotations there = new Annotations(Lists.flatMap(read, LeftBehind::ofFrameworks));
    return Lists.filter(uses, use -> !AnnotationKinds.hasTypeOf(there, use));
  }

  private static List<Use> ofFrameworks(Method method) {
    return Lists.flatMap(Slot.of(method), slot -> ofFrameworks(slot.all()));
  }

  /** Whether {@code without} or the like took the method out of the merge. */
  private static boolean isLeftOut(ClassPlan plan, Part part, Method method, String name) {
    return !method.is(Flag.ABSTRACT)
        && !Lists.any(
            Lists.concat(plan.merged().offers(), plan.settlement().unreachable(name)),
            offer -> offer.part().equals(part) && offer.method().origin().equals(method.origin()));
  }

  private static List<Use> ofFrameworks(Annotations annotations) {
    return annotations.filter(AnnotationKinds::isOfFramework).uses();
  }

  private void warn(Message message) {
    context.findings().warn(context.host().site(), message);
  }
}
