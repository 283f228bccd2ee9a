package dev.dovetail.processor;

import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.NotReady;
import dev.dovetail.processor.derive.PatternPlanner;
import dev.dovetail.processor.derive.Planner;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Findings;
import dev.dovetail.processor.parts.PartReader;
import dev.dovetail.processor.parts.Stubs;
import dev.dovetail.processor.settle.Settler;
import dev.dovetail.processor.validate.ClassesWithTraits;
import dev.dovetail.processor.validate.Declarations;
import dev.dovetail.processor.verify.Feasibility;
import dev.dovetail.processor.write.PatternWriter;
import dev.dovetail.processor.write.PlaceholderWriter;
import java.util.Optional;

/** The steps from an annotated class to its plan. Each reports its faults, and may end the work. */
final class Pipeline {
  private Pipeline() {}

  static Optional<ClassPlan> plan(Context context) {
    try {
      return steps(context);
    } catch (NotReady notReady) {
      Message fault =
          ClassesWithTraits.inheritedMemberType(context, notReady).orElseThrow(() -> notReady);
      context.findings().add(context.host().site(), fault);
      return Optional.empty();
    }
  }

  private static Optional<ClassPlan> steps(Context context) {
    if (!new Declarations(context).check(context.host())) {
      return Optional.empty();
    }
    Optional<ClassPlan> plan =
        PartReader.read(context)
            .flatMap(parts -> Settler.settle(context, parts))
            .flatMap(settlement -> Planner.plan(context, settlement));
    plan.ifPresent(found -> Feasibility.check(context, found));
    return plan;
  }

  /**
   * The source of a signature's patterns. It is written despite faults, so that its users get no
   * more.
   */
  static Optional<String> patterns(Context context) {
    return PatternPlanner.plan(context)
        .map(plan -> PatternWriter.write(plan, context.calculus().java()));
  }

  /** The source that stands in for the generated class of a host with errors. */
  static String placeholder(ClassDeclaration host, QualifiedName name, JavaModel java) {
    return host.writtenSuperclass().filter(parent -> parent.is(name)).isPresent()
        ? PlaceholderWriter.write(
            host, name, Stubs.of(Context.of(host, java, new Findings())), java)
        : PlaceholderWriter.write(host, name, java);
  }
}
