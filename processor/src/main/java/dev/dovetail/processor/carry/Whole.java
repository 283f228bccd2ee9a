package dev.dovetail.processor.carry;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Call;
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
import dev.dovetail.processor.model.HeldPart;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
  private final Map<Part, List<Definition>> below = new HashMap<>();
  private final Set<Method.Origin> run = new HashSet<>();

  Whole(Context context, ClassPlan plan) {
    this.context = context;
    this.plan = plan;
    this.supertypes =
        new LinkedHashSet<>(
            Lists.map(context.hierarchy().supertypes(plan.extended()), Declared::declaration));
    for (HeldPart part : plan.parts()) {
      below.put(
          part.part(),
          Lists.filter(
              part.definitions(), definition -> definition.purpose() == Definition.Purpose.BELOW));
    }
    Lists.flatMap(plan.methods(), this::runBy).forEach(each -> run.add(each.method().origin()));
  }

  /** Whether some method of the whole runs the trait's method. */
  boolean runs(Method method) {
    return run.contains(method.origin());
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
    Set<Run> runs = new LinkedHashSet<>();
    Deque<Definition> pending = new ArrayDeque<>(List.of(definition));
    while (!pending.isEmpty()) {
      List<Call> calls = new ArrayList<>(pending.remove().body().calls());
      calls.sort(Comparator.comparingInt(call -> call.part().id()));
      for (Call call : calls) {
        Run next = new Run(call.part(), call.method());
        if (call.part().role() == Part.Role.TRAIT
            && call.receiver() instanceof Value.PartObject
            && call.method().arity() == definition.goal().arity()
            && runs.add(next)) {
          pending.addAll(superMethodsOf(next));
        }
      }
    }
    return List.copyOf(runs);
  }

  private List<Definition> superMethodsOf(Run layer) {
    String name = plan.settlement().nameOf(layer.part(), layer.method());
    // The call may instantiate a generic method, whose @Super twin is declared as it was written.
    return Lists.filter(
        below.getOrDefault(layer.part(), List.of()),
        definition ->
            definition.name().equals(name)
                && (Members.sameParameters(definition.goal(), layer.method())
                    || definition
                        .goal()
                        .origin()
                        .parameters()
                        .equals(layer.method().origin().parameters())));
  }
}
