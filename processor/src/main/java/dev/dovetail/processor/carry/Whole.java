package dev.dovetail.processor.carry;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What reflection finds on the composed object, before anything is carried onto it. */
final class Whole {
  /** A trait's method that a generated method runs. */
  record Run(Part part, Method method) {}

  private final Context context;
  private final ClassPlan plan;
  private final Set<JavaClass> supertypes;

  Whole(Context context, ClassPlan plan) {
    this.context = context;
    this.plan = plan;
    this.supertypes =
        new LinkedHashSet<>(
            Lists.map(context.hierarchy().supertypes(plan.extended()), Declared::declaration));
  }

  boolean isA(JavaClass type) {
    return supertypes.contains(type);
  }

  /** The composition and its supertypes, the JDK's aside. */
  List<ClassDeclaration> types() {
    return outsideTheJdk(supertypes);
  }

  static List<ClassDeclaration> outsideTheJdk(Collection<JavaClass> types) {
    return Lists.map(
        Lists.filter(types, type -> !type.name().packageName().startsWith("java.")),
        ClassDeclaration::of);
  }

  /** The whole's method of that name that takes the same parameters. */
  Optional<Method> member(String name, Method like) {
    return Stream.concat(
            plan.methods().stream().map(Definition::goal),
            context.members(plan.extended()).stream())
        .filter(method -> method.name().equals(name) && Members.sameParameters(method, like))
        .findFirst();
  }

  /** The declarations that the generated method overrides. */
  List<Method> overriddenBy(Method goal) {
    return Lists.map(
        Lists.filter(
            Lists.concat(List.of(goal.origin()), goal.overridden()), origin -> isA(origin.owner())),
        Method.Origin::declaration);
  }

  /** The traits' methods that the generated one runs: the outermost layer first, then by part. */
  List<Run> runBy(Definition definition) {
    return definition.body().calls().stream()
        .filter(
            call ->
                call.part().role() == Part.Role.TRAIT
                    && call.receiver() instanceof Value.PartObject
                    && call.method().arity() == definition.goal().arity())
        .sorted(Comparator.comparingInt(call -> call.part().id()))
        .map(call -> new Run(call.part(), call.method()))
        .toList();
  }
}
