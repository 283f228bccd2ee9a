package dev.dovetail.processor.report;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.HeldPart;
import dev.dovetail.processor.model.Stacks;
import dev.dovetail.processor.report.Page.Member;
import dev.dovetail.processor.report.Page.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Says what gives each method of the goal, and each method that a trait wants of the merge. */
final class MemberRows {
  private static final int MOST_STEPS_OF_A_METHOD = 50;
  private static final int MOST_STEPS_OF_A_PAGE = 20_000;

  private final ClassPlan plan;
  private final Contributors contributors;
  private final Failures failures;
  private final Goal goal;
  private final Stacks stacks;
  private int stepsLeft = MOST_STEPS_OF_A_PAGE;

  MemberRows(ClassPlan plan, Goal goal, Contributors contributors, Failures failures) {
    this.plan = plan;
    this.goal = goal;
    this.stacks = new Stacks(plan);
    this.contributors = contributors;
    this.failures = failures;
  }

  /**
   * The goal's methods and the glue.
   *
   * @param isInGrid whether a grid shows the methods of this one's result already
   */
  List<Member> methods(Predicate<Method> isInGrid) {
    List<Member> rows = new ArrayList<>();
    for (Method method : goal.methods()) {
      Optional<Definition> definition = goal.definitionOf(method);
      if (definition.isPresent()) {
        List<Stacks.Step> stack =
            definition.get().outcome().way().map(stacks::under).orElse(List.of());
        String context = goal.overrideOf(method).isPresent() ? "super's" : "";
        rows.add(withStack(row(context, definition.get(), isInGrid.test(method)), stack));
      } else if (goal.isGlue(method) || method.needsBody()) {
        Member row = new Member("", method.toString(), goal.underived(method), List.of(), false);
        rows.add(withStack(row, stacks.under(plan.whole(), method)));
      }
    }
    return List.copyOf(rows);
  }

  /** Adds a step for what is below each layer, outermost first. */
  private Member withStack(Member row, List<Stacks.Step> stack) {
    List<Stacks.Step> shown =
        stack.subList(
            0,
            Math.min(
                stack.size(),
                Math.max(0, Math.min(MOST_STEPS_OF_A_METHOD - row.steps().size(), stepsLeft))));
    stepsLeft -= shown.size();
    List<Step> steps =
        Lists.map(
            shown,
            step ->
                new Step(
                    1,
                    "below " + step.layer().name(),
                    Answer.from(contributors.of(step.below().body(), Contributors.Holdings.NONE))
                        .brief()));
    return new Member(
        row.context(),
        row.signature(),
        row.answer(),
        Lists.concat(row.steps(), steps),
        row.isCutShort() || shown.size() < stack.size());
  }

  List<Member> needs() {
    List<Member> rows = new ArrayList<>();
    for (HeldPart part : plan.parts()) {
      for (Definition definition : Lists.filter(part.needs(), d -> !d.purpose().isPrecaution())) {
        rows.add(row(part.part().name() + reason(definition), definition, false));
      }
    }
    return List.copyOf(rows);
  }

  private static String reason(Definition definition) {
    String reason =
        switch (definition.purpose()) {
          case GOAL, REQUIREMENT -> " requires";
          case REBOUND, OVERRIDABLE, TWIN -> "'s own calls of";
          case BELOW -> " reaches what is below by";
          case SELF -> " needs the whole for";
          case ACCESSOR -> " has the part";
        };
    return definition.name().equals(definition.goal().name())
            || definition.purpose() == Definition.Purpose.BELOW
        ? reason
        : reason + " " + definition.name() + ", its new name for";
  }

  private Member row(String context, Definition definition, boolean isInGrid) {
    String signature = definition.goal().toString();
    List<Failures.Failure> found = failures.of(definition);
    if (!found.isEmpty()) {
      return failed(context, signature, found);
    }
    Steps steps =
        new Steps(plan.derivedClasses(), contributors, Math.min(MOST_STEPS_OF_A_METHOD, stepsLeft));
    Answer answer = steps.trace(definition.goal(), definition.body());
    if (isInGrid
        && definition.body() instanceof Body.Invoke
        && steps.found().stream().allMatch(step -> step.depth() == 1)) {
      return new Member(context, signature, answer, List.of(), false);
    } else if (definition.body() instanceof Body.Invoke invoke
        && invoke.result() instanceof Value.PartObject object) {
      answer = answer.noting(object.part().equals(plan.whole()) ? "the whole" : "the part itself");
    }
    stepsLeft -= steps.found().size();
    return new Member(context, signature, answer, steps.found(), steps.isCutShort());
  }

  private static Member failed(String context, String signature, List<Failures.Failure> found) {
    Answer own =
        found.stream()
            .filter(failure -> failure.path().isEmpty())
            .map(Failures.Failure::answer)
            .findFirst()
            .orElseGet(
                () -> new Answer(found.get(0).answer().status(), List.of(), "in its result"));
    List<Step> steps =
        found.stream()
            .filter(failure -> !failure.path().isEmpty() || !failure.answer().equals(own))
            .map(f -> new Step(1, f.path().isEmpty() ? "also" : f.label(), f.answer()))
            .distinct()
            .toList();
    return new Member(
        context,
        signature,
        own,
        steps.stream().limit(MOST_STEPS_OF_A_METHOD).toList(),
        steps.size() > MOST_STEPS_OF_A_METHOD);
  }
}
