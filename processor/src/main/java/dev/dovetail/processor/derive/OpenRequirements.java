package dev.dovetail.processor.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Erasures;
import dev.dovetail.processor.model.MethodHeads;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.Settlement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The traits' requirements that a generated superclass declares abstract. */
final class OpenRequirements {
  private final Context context;
  private final List<Method> all = new ArrayList<>();

  OpenRequirements(Context context, Settlement settlement, JavaClass generated) {
    this.context = context;
    for (PartTree tree :
        Lists.filter(settlement.root().flattened(), t -> t.part().role() == Part.Role.TRAIT)) {
      for (Method method : Lists.filter(context.members(tree.part().type()), this::isRequirement)) {
        all.add(
            MethodHeads.declaredBy(generated, settlement.nameOf(tree.part(), method), method)
                .with(Flag.ABSTRACT));
      }
    }
  }

  private boolean isRequirement(Method method) {
    return method.needsBody()
        && context.access().canOverride(method)
        && !AnnotatedWith.self(method)
        && !AnnotatedWith.part(method)
        && !AnnotatedWith.below(method);
  }

  /** Every requirement, under the name that the merge knows it by. */
  List<Method> all() {
    return List.copyOf(all);
  }

  /**
   * Those that the user's class meets, so that it can say {@code @Override}, or leaves to its
   * subclasses.
   *
   * @param present the methods that the generated class has anyway
   */
  List<Method> beside(List<Method> present, Predicate<Method> isUnmet) {
    ClassDeclaration host = context.host();
    Map<List<Object>, Method> open = new LinkedHashMap<>();
    for (Method required :
        Lists.filter(all, method -> !Erasures.collidesWithAny(method, present))) {
      Optional<Method> own =
          host.declarationLike(required)
              .map(m -> MethodHeads.declaredBy(required.owner(), m.name(), m));
      Method method = own.orElse(required);
      if ((own.isPresent() || (host.is(Flag.ABSTRACT) && isUnmet.test(required)))
          && method.types().stream().allMatch(context.access()::canSpell)) {
        open.merge(List.of(method.name(), method.origin().parameters()), method, this::servingBoth);
      }
    }
    return List.copyOf(open.values());
  }

  private Method servingBoth(Method one, Method other) {
    boolean narrower = context.calculus().subtyping().holds(Arrow.of(other), Arrow.of(one));
    Method best = narrower ? other : one;
    Method rest = narrower ? one : other;
    return MethodHeads.asVisibleAs(
        best.with(
            best.result(),
            Lists.filter(
                best.thrown(), thrown -> context.hierarchy().allows(rest.thrown(), thrown))),
        rest);
  }
}
