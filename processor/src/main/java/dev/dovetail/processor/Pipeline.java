package dev.dovetail.processor;

import dev.dovetail.processor.derive.PatternPlanner;
import dev.dovetail.processor.derive.Planner;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.parts.PartReader;
import dev.dovetail.processor.settle.Settler;
import dev.dovetail.processor.validate.Declarations;
import dev.dovetail.processor.verify.Feasibility;
import dev.dovetail.processor.write.PatternWriter;
import java.util.Optional;

/** The steps from an annotated class to its plan. Each reports its faults, and may end the work. */
final class Pipeline {
  private Pipeline() {}

  static Optional<ClassPlan> plan(Context context) {
    new Declarations(context).check(context.host());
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
}
