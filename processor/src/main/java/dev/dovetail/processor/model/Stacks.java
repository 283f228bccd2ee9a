package dev.dovetail.processor.model;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Follows a call of a layer to what its {@code @Super} methods run. */
public final class Stacks {
  /** One step down a stack. */
  public record Step(Part layer, Definition below) {}

  private final Settlement settlement;
  private final Map<Part, List<Definition>> superMethods = new HashMap<>();

  public Stacks(ClassPlan plan) {
    this.settlement = plan.settlement();
    plan.parts().forEach(part -> superMethods.put(part.part(), superMethodsAmong(part.needs())));
    superMethods.put(plan.whole(), superMethodsAmong(plan.methods()));
  }

  private static List<Definition> superMethodsAmong(List<Definition> definitions) {
    return Lists.filter(
        definitions,
        d -> d.purpose() == Definition.Purpose.BELOW && d.outcome().faults().isEmpty());
  }

  /** The steps under all that the body calls, outermost first. */
  public List<Step> under(Body body) {
    return descend(Lists.flatMap(body.calls(), call -> nextBelow(call.part(), call.method())));
  }

  /** The steps under one method of a part, outermost first. */
  public List<Step> under(Part part, Method method) {
    return descend(nextBelow(part, method));
  }

  private List<Step> descend(List<Step> first) {
    Set<Step> steps = new LinkedHashSet<>();
    Deque<Step> pending = new ArrayDeque<>(first);
    while (!pending.isEmpty()) {
      Step next = pending.remove();
      if (steps.add(next)) {
        next.below()
            .body()
            .calls()
            .forEach(call -> pending.addAll(nextBelow(call.part(), call.method())));
      }
    }
    return List.copyOf(steps);
  }

  /** The steps that start at one method of a part. */
  public List<Step> nextBelow(Part part, Method layer) {
    // A call may instantiate a generic layer, whose @Super method is as it was declared.
    return Lists.map(
        Lists.filter(
            superMethods.getOrDefault(part, List.of()),
            below ->
                below.name().equals(settlement.nameOf(part, layer))
                    && (Members.sameParameters(below.goal(), layer)
                        || below.goal().origin().parameters().equals(layer.origin().parameters()))),
        below -> new Step(part, below));
  }
}
