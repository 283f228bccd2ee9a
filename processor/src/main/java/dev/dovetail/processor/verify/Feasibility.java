package dev.dovetail.processor.verify;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.check.IntersectionCheck;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.derive.Implementation;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.GeneratedSuperclass;
import dev.dovetail.processor.declared.Site;
import dev.dovetail.processor.explain.AccessErrors;
import dev.dovetail.processor.explain.ClassErrors;
import dev.dovetail.processor.explain.ClassFormErrors;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.Erasures;
import dev.dovetail.processor.model.Findings;
import dev.dovetail.processor.model.HeldPart;
import dev.dovetail.processor.model.StoredField;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that a plan can be written as Java that compiles, so that no error stands in its file. */
public final class Feasibility {
  private static final int PARAMETER_SLOTS = 254;
  private static final int CONSTANTS = 65_000;

  private final Context context;
  private final Findings findings;
  private final Site site;
  private final String name;

  private Feasibility(Context context) {
    this.context = context;
    this.findings = context.findings();
    this.site = context.host().site();
    this.name = context.host().name().simple();
  }

  /** Checks a plan that has no faults so far. */
  public static void check(Context context, ClassPlan plan) {
    if (!context.findings().hasErrors()) {
      new Feasibility(context).check(plan);
    }
  }

  private void check(ClassPlan plan) {
    if (!context.access().hasRuntime()) {
      findings.add(site, ClassErrors.noRuntime(name));
    }
    checkTypes(plan);
    HiddenNames.check(context, plan);
    Surprises.check(context, plan);
    plan.objects().stream()
        .filter(part -> !part.tree().isHandedIn())
        .forEach(part -> checkTrait(plan, part));
    checkMembers(plan.extended(), Lists.map(plan.methods(), Definition::implementation));
    plan.parts().stream()
        .filter(part -> part.subclass().isPresent())
        .forEach(
            part ->
                checkMembers(
                    part.part().type(), Lists.map(part.definitions(), Definition::implementation)));
    plan.usage().classIds().stream()
        .map(plan.derivedClasses()::get)
        .forEach(derived -> checkMembers(derived.type(), derived.methods()));
    checkSizes(plan);
    plan.classForm().ifPresent(unused -> checkOverrides(plan));
  }

  private void checkTypes(ClassPlan plan) {
    List<JavaClass> extended =
        Stream.concat(
                Stream.of(plan.extended().declaration()),
                plan.parts().stream()
                    .filter(part -> part.subclass().isPresent())
                    .map(part -> part.tree().declaration()))
            .toList();
    IntersectionCheck intersections = new IntersectionCheck(context.calculus());
    List<JavaType> written = plan.writtenTypes();
    for (JavaClass type : ClassPlan.classesIn(written)) {
      context
          .access()
          .obstacle(
              type,
              owner ->
                  Lists.any(extended, subclass -> context.hierarchy().inherits(subclass, owner)))
          .ifPresent(obstacle -> findings.add(site, AccessErrors.type(context, type, obstacle)));
    }
    for (JavaType type : written) {
      Bounds.broken(context.hierarchy(), type).forEach(message -> findings.add(site, message));
      // A record without type arguments is reported where it is declared.
      intersections
          .within(type, record -> !record.arguments().isEmpty())
          .forEach(message -> findings.add(site, message));
    }
  }

  private void checkTrait(ClassPlan plan, HeldPart part) {
    ClassDeclaration trait = part.tree().declaration();
    Method constructor = requireNonNull(part.tree().constructor());
    boolean closed = trait.is(Flag.FINAL) || trait.is(Flag.SEALED);
    if (!context.access().canOverride(constructor)
        || (closed && !context.access().canCall(constructor))) {
      findings.add(site, AccessErrors.method(context, part.part(), constructor));
    } else if (closed) {
      part.ownCalls()
          .forEach(method -> findings.add(site, AccessErrors.method(context, part.part(), method)));
    }
    for (JavaType thrown : plan.isMixin() ? constructor.thrown() : List.<JavaType>of()) {
      if (context.hierarchy().isChecked(thrown)) {
        findings.add(site, ClassErrors.mixinConstructorThrows(part.part(), thrown));
      }
    }
  }

  /**
   * A method of the class that only has the erasure of a generated one would make calls of that
   * ambiguous.
   */
  private void checkOverrides(ClassPlan plan) {
    for (Method own : context.host().methods()) {
      for (Method generated :
          context.calculus().java().members().named(plan.extended(), own.name())) {
        if (generated.owner() instanceof GeneratedSuperclass
            && Erasures.collide(own, generated)
            && !Members.isSubsignature(own, generated)) {
          findings.add(own, ClassFormErrors.doesNotOverride(own, generated));
        }
      }
    }
  }

  private void checkMembers(JavaType extended, List<Implementation> methods) {
    Function<Method, String> contributor =
        wanted ->
            methods.stream()
                .filter(m -> m.goal().origin().equals(wanted.origin()))
                .map(Feasibility::contributors)
                .filter(names -> !names.isEmpty())
                .findFirst()
                .orElse(wanted.owner().name().simple());
    Contradictions.in(
            context.calculus().java(),
            (Declared) extended,
            Lists.map(methods, Implementation::goal),
            contributor)
        .forEach(message -> findings.add(site, message));
  }

  private static String contributors(Implementation method) {
    return method.body().calls().stream()
        .map(call -> call.part().name())
        .distinct()
        .collect(joining(" and "));
  }

  private void checkSizes(ClassPlan plan) {
    int handed = (int) plan.parts().stream().filter(part -> part.tree().isHandedIn()).count();
    List<StoredValue> stored = Lists.map(plan.settlement().stored(), StoredField::value);
    int arguments =
        handed
            + slots(
                stored.stream()
                    .filter(value -> value.start() == StoredValue.Start.PARAMETER)
                    .map(StoredValue::type))
            + slots(plan.partConstructors().stream().flatMap(c -> c.parameterTypes().stream()))
            + plan.superConstructors().stream()
                .mapToInt(c -> slots(c.parameterTypes().stream()))
                .max()
                .orElse(0);
    if (arguments + (plan.isMixin() ? 1 : 0) > PARAMETER_SLOTS) {
      tooLarge("a constructor with over " + PARAMETER_SLOTS + " parameters");
    }
    checkConstants(Lists.map(plan.methods(), Definition::implementation), plan.parts().size());
    for (int id : plan.usage().classIds()) {
      DerivedClass derived = plan.derivedClasses().get(id);
      if (derived.held().size() + slots(derived.captured().stream().map(Method.Parameter::type))
          >= PARAMETER_SLOTS) {
        tooLarge("a " + derived.type() + " merged from over " + PARAMETER_SLOTS + " values");
      }
      checkConstants(derived.methods(), 0);
    }
  }

  private static int slots(Stream<JavaType> types) {
    return types
        .mapToInt(
            type ->
                type instanceof Primitive p && Set.of("long", "double").contains(p.keyword())
                    ? 2
                    : 1)
        .sum();
  }

  /** An upper estimate of the entries in the constant pool of the class with these methods. */
  private void checkConstants(List<Implementation> methods, int parts) {
    if (surelyFits(methods, parts)) {
      return;
    }
    Set<Object> singles = new HashSet<>();
    Set<Object> doubles = new HashSet<>();
    for (Implementation method : methods) {
      Method goal = method.goal();
      singles.addAll(List.of(goal.name(), List.of(goal.parameterTypes(), goal.result())));
      doubles.add(goal.head());
      for (Call call : method.body().calls()) {
        singles.add(List.of(call.method().origin().parameters(), call.method().origin().result()));
        doubles.add(List.of(call.part(), call.method().origin()));
      }
      for (Value value : method.body().allValues()) {
        if (value instanceof Value.Nested made) {
          IntStream.range(0, 3).forEach(i -> doubles.add(List.of(made.classId(), i)));
        }
      }
    }
    if (singles.size() + 2 * doubles.size() + 12 * parts > CONSTANTS) {
      tooLarge("more constants than a class file can hold");
    }
  }

  /** The same estimate as if no two entries were shared, which is much quicker to count. */
  private static boolean surelyFits(List<Implementation> methods, int parts) {
    long entries = 12L * parts;
    for (Implementation method : methods) {
      entries += 4 + 3 * method.body().calls().size();
      for (Value value : method.body().allValues()) {
        entries += value instanceof Value.Nested ? 6 : 0;
      }
    }
    return entries <= CONSTANTS;
  }

  private void tooLarge(String what) {
    findings.add(site, ClassErrors.tooLarge(name, what));
  }
}
