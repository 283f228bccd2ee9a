package dev.dovetail.processor.report;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.report.Answer.Contributor;
import dev.dovetail.processor.report.Answer.Status;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The methods of the generated class, each with its definition if the plan has one. */
final class Goal {
  private final ClassPlan plan;
  private final List<Method> methods;
  private final Map<Method.Origin, Definition> definitions = new HashMap<>();

  Goal(ClassPlan plan, JavaModel java) {
    this.plan = plan;
    plan.methods().forEach(definition -> definitions.put(definition.goal().origin(), definition));
    this.methods = Lists.flatMap(java.overridable(plan.extended()), this::withOverride);
  }

  /** In a class with traits, the class's own method stands above the generated one. */
  private List<Method> withOverride(Method generated) {
    return overrideOf(generated)
        .map(own -> definitionOf(generated).isPresent() ? List.of(own, generated) : List.of(own))
        .orElse(List.of(generated));
  }

  Optional<Method> overrideOf(Method generated) {
    return plan.classForm().flatMap(unused -> plan.root().declaration().glueFor(generated));
  }

  List<Method> methods() {
    return methods;
  }

  Optional<Definition> definitionOf(Method method) {
    return Optional.ofNullable(definitions.get(method.origin()));
  }

  boolean isGlue(Method method) {
    return !plan.isMixin() && plan.root().isGlue(Offer.of(plan.whole(), method));
  }

  /** What stands behind a method that has no definition. */
  Answer underived(Method method) {
    if (isGlue(method)) {
      return Answer.from(List.of(new Contributor(plan.whole().name(), "glue", "")));
    }
    if (method.needsBody()
        && plan.classForm().isPresent()
        && plan.root().declaration().is(Flag.ABSTRACT)) {
      return Answer.saying("left to subclasses");
    }
    return method.needsBody()
        ? new Answer(Status.MISSING, List.of(), "the generated class cannot reach it")
        : Answer.saying("inherited from " + method.owner().name().simple());
  }
}
