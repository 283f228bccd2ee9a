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
import dev.dovetail.processor.declared.GeneratedSuperclass;
import dev.dovetail.processor.declared.Slot;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.HeldPart;
import dev.dovetail.processor.model.Stacks;
import dev.dovetail.processor.model.StoredField;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What reflection finds on the composed object, before anything is carried onto it. */
final class Whole {
  /** A trait's method that a generated method runs, or a requirement that it declares. */
  record Run(Part part, Method method) {}

  private final Context context;
  private final ClassPlan plan;
  private final Set<JavaClass> supertypes = new LinkedHashSet<>();
  private final Stacks stacks;
  private final Map<Method, List<Run>> sources = new LinkedHashMap<>();
  private final Set<Method.Origin> run = new HashSet<>();

  Whole(Context context, ClassPlan plan) {
    this.context = context;
    this.plan = plan;
    for (Declared type : context.hierarchy().supertypes(context.host().type())) {
      if (!(type.declaration() instanceof GeneratedSuperclass)) {
        supertypes.add(type.declaration());
      }
    }
    this.stacks = new Stacks(plan);
    plan.methods().forEach(definition -> add(definition.goal(), runBy(definition)));
    plan.classForm()
        .ifPresent(
            form -> form.abstractMethods().forEach(method -> add(method, requiredAs(method))));
  }

  private void add(Method generated, List<Run> runs) {
    runs.forEach(each -> run.add(each.method().origin()));
    if (Lists.any(runs, each -> Lists.any(Slot.of(each.method()), slot -> !slot.all().isEmpty()))) {
      sources.put(generated, runs);
    }
  }

  /** For each generated method that has annotated ones, the traits' methods that it stands for. */
  Map<Method, List<Run>> sources() {
    return Collections.unmodifiableMap(sources);
  }

  /** Whether some method of the whole stands for the trait's method. */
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
    return Stream.of(
            Lists.map(plan.methods(), Definition::goal),
            context.host().methods(),
            context.members(plan.extended()))
        .flatMap(List::stream)
        .filter(method -> method.name().equals(name) && Members.sameParameters(method, like))
        .findFirst();
  }

  /** The user's declarations that the method overrides, or is. */
  List<Method> overriddenBy(Method method) {
    List<Method> members = new ArrayList<>(List.of(method));
    // A generated superclass serves some interfaces of its subclass without implementing them.
    for (Declared type :
        plan.classForm().isPresent() ? context.host().interfaces() : List.<Declared>of()) {
      members.addAll(
          Lists.filter(
              context.calculus().java().members().named(type, method.name()),
              member -> Members.sameParameters(member, method)));
    }
    return members.stream()
        .flatMap(member -> Stream.concat(Stream.of(member.origin()), member.overridden().stream()))
        .distinct()
        .filter(origin -> isA(origin.owner()))
        .map(Method.Origin::declaration)
        .toList();
  }

  /** The traits' methods that the generated one runs: the outermost layer first, then by part. */
  private List<Run> runBy(Definition definition) {
    List<Run> runs = new ArrayList<>();
    Deque<Definition> pending = new ArrayDeque<>(List.of(definition));
    while (!pending.isEmpty()) {
      List<Call> calls = new ArrayList<>(pending.remove().body().calls());
      calls.sort(Comparator.comparingInt(call -> call.part().id()));
      for (Call call : calls) {
        Run next = new Run(call.part(), call.method());
        if ((call.part().role() == Part.Role.TRAIT || StoredField.isField(call.part()))
            && call.receiver() instanceof Value.PartObject
            && call.method().arity() == definition.goal().arity()
            && !Lists.any(
                runs,
                each ->
                    each.part().equals(call.part())
                        && each.method().origin().equals(call.method().origin()))) {
          runs.add(next);
          stacks.nextBelow(call.part(), call.method()).forEach(step -> pending.add(step.below()));
        }
      }
    }
    return runs;
  }

  private List<Run> requiredAs(Method declared) {
    List<Run> required = new ArrayList<>();
    for (Part part : Lists.map(plan.parts(), HeldPart::part)) {
      for (Method method :
          part.role() == Part.Role.TRAIT ? context.members(part.type()) : List.<Method>of()) {
        if (method.needsBody()
            && plan.settlement().nameOf(part, method).equals(declared.name())
            && Members.sameParameters(method, declared)) {
          required.add(new Run(part, method));
        }
      }
    }
    return required;
  }
}
