package dev.dovetail.processor.carry;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Annotations.Use;
import dev.dovetail.calculus.java.ElementValue;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.declared.AnnotationKinds;
import dev.dovetail.processor.declared.Slot;
import dev.dovetail.processor.explain.AnnotationWarnings;
import dev.dovetail.processor.model.Context;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Gives a generated method the annotations of the traits' methods that it runs. */
record MethodAnnotations(Context context, Whole whole) {

  /** The goal with all that is written on it, unless the traits add nothing. */
  Optional<Method> of(Method goal, List<Whole.Run> sources) {
    List<Whole.Run> runs =
        Lists.filter(sources, run -> Slot.anyUse(run.method(), MethodAnnotations::travels));
    if (runs.isEmpty()) {
      return Optional.empty();
    }
    List<Method> overridden = whole.overriddenBy(goal);
    List<Slot> slots = new ArrayList<>(Lists.map(Slot.of(goal), Slot::restated));
    for (Whole.Run run : runs) {
      for (int position = 0; position < slots.size(); position++) {
        slots.set(position, slots.get(position).join(brought(run, position, overridden)));
      }
    }
    return Optional.of(Slot.fill(goal, slots, names(goal, runs, overridden)));
  }

  private static boolean travels(Use use) {
    return AnnotationKinds.isForReflection(use)
        || (AnnotationKinds.isNullness(use) && AnnotationKinds.isRunTime(use));
  }

  private Slot brought(Whole.Run run, int position, List<Method> overridden) {
    Slot slot = Slot.of(run.method()).get(position).filter(MethodAnnotations::travels);
    for (Method declaration : overridden) {
      Slot there = Slot.of(declaration).get(position);
      // Overriding the trait's own declaration would hide it from all but Bean Validation.
      boolean isOwn = declaration.origin().equals(run.method().origin());
      slot = slot.minus(isOwn ? there.filter(AnnotationKinds::isConstraint) : there);
    }
    Set<Use> refused = new HashSet<>();
    for (Use use : slot.all().uses()) {
      Optional<Message> why =
          position > 0 && !overridden.isEmpty() && AnnotationKinds.isConstraint(use)
              ? Optional.of(
                  AnnotationWarnings.constraintOnOverride(
                      use,
                      run.part(),
                      run.method(),
                      position - 1,
                      overridden.get(overridden.size() - 1)))
              : context
                  .access()
                  .obstacle(use)
                  .map(
                      obstacle ->
                          AnnotationWarnings.cannotBeWritten(
                              use, AnnotationWarnings.place(run.part(), run.method()), obstacle));
      if (why.isPresent()) {
        refused.add(use);
        if (AnnotationKinds.isOfFramework(use)
            || use.mentions(
                value -> value instanceof ElementValue.Lost lost && lost.isInSource())) {
          context.findings().warn(context.host().site(), why.get());
        }
      }
    }
    return slot.filter(use -> !refused.contains(use));
  }

  /**
   * Annotations refer to parameters by name, as in {@code @PathVariable long id} or {@code key =
   * "#id"}. So the names are those of the declaration that has the annotations.
   */
  private static List<String> names(Method goal, List<Whole.Run> runs, List<Method> overridden) {
    List<Method> annotated =
        Lists.filter(
            Lists.concat(overridden, Lists.map(runs, Whole.Run::method)),
            method -> Slot.anyUse(method, AnnotationKinds::isForReflection));
    List<String> names = new ArrayList<>();
    for (int i = 0; i < goal.arity(); i++) {
      int index = i;
      List<Method.Parameter> declared =
          Lists.filter(
              Lists.map(annotated, method -> method.parameters().get(index)),
              parameter -> !parameter.name().equals("arg" + index));
      List<Method.Parameter> bound =
          Lists.filter(
              declared,
              parameter ->
                  Lists.any(
                      parameter.annotations().uses(),
                      use ->
                          AnnotationKinds.isForReflection(use)
                              && !AnnotationKinds.isConstraint(use)));
      names.add(
          Lists.concat(Lists.concat(bound, declared), List.of(goal.parameters().get(i)))
              .get(0)
              .name());
    }
    return names;
  }
}
