package dev.dovetail.processor.carry;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.declared.AnnotationKinds;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.Carried;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import java.util.HashMap;
import java.util.Map;

/** Makes the generated class look, to reflection, as if the traits' methods were written in it. */
public final class Carrier {
  private Carrier() {}

  /** For a plan without faults. */
  public static Carried carry(Context context, ClassPlan plan) {
    if (plan.isMixin()) {
      return Carried.NOTHING;
    }
    Whole whole = new Whole(context, plan);
    MethodAnnotations annotations = new MethodAnnotations(context, whole);
    Map<Method, Method> methods = new HashMap<>();
    whole
        .sources()
        .forEach(
            (goal, runs) ->
                annotations.of(goal, runs).ifPresent(method -> methods.put(goal, method)));
    boolean isManaged =
        Lists.any(methods.values(), Carrier::isAnnotated)
            || Lists.any(whole.types(), Carrier::isAnnotated);
    Carried carried =
        new Carried(
            onClass(context, plan), injection(context, plan), Map.copyOf(methods), isManaged);
    new LeftBehind(context, whole, carried).warn(plan);
    Persistence.check(context, carried);
    return carried;
  }

  private static Annotations onClass(Context context, ClassPlan plan) {
    if (plan.classForm().isEmpty()) {
      return Annotations.NONE;
    }
    Annotations shared =
        ClassAnnotations.sharedBy(plan.root())
            .filter(use -> context.access().obstacle(use).isEmpty());
    return Persistence.withAccessType(context, shared);
  }

  private static Annotations injection(Context context, ClassPlan plan) {
    if (plan.superConstructors().size() != 1) {
      return Annotations.NONE;
    }
    Annotations found = Annotations.NONE;
    for (Method constructor : plan.constructors()) {
      found =
          AnnotationKinds.join(
              found,
              constructor
                  .annotations()
                  .filter(
                      use ->
                          AnnotationKinds.isInjection(use)
                              && context.access().obstacle(use).isEmpty()));
    }
    return found;
  }

  private static boolean isAnnotated(ClassDeclaration type) {
    return isSeen(type.annotations()) || Lists.any(type.methods(), Carrier::isAnnotated);
  }

  private static boolean isAnnotated(Method method) {
    return isSeen(method.annotations())
        || Lists.any(method.parameters(), parameter -> isSeen(parameter.annotations()));
  }

  private static boolean isSeen(Annotations annotations) {
    return Lists.any(
        annotations.uses(),
        use ->
            use.declaration() instanceof ClassDeclaration && AnnotationKinds.isForReflection(use));
  }
}
