package dev.dovetail.processor.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.derive.Derivation;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.declared.AnnotationKinds;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.GeneratedSuperclass;
import dev.dovetail.processor.declared.Slot;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.MethodHeads;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.Settlement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Derives the methods of a generated superclass: those that its class inherits, and all that the
 * merge offers.
 */
final class ClassGoals {
  /**
   * The generated class.
   *
   * @param left the methods that only the user's class or a subclass of it defines
   * @param redeclared those of them that the generated class must declare
   */
  record Result(
      Declared type, List<Definition> methods, List<Method> left, List<Method> redeclared) {}

  private final Context context;
  private final ClassDeclaration host;
  private final Settlement settlement;
  private final Merged beneath;
  private final Goals withGlue;
  private final Goals withoutGlue;
  private final List<Declared> supertypes;
  private final Declared inherited;
  private final List<Definition> definitions = new ArrayList<>();
  private final List<Method> left = new ArrayList<>();

  /**
   * Prepares the derivation.
   *
   * @param beneath what the parts give, before the class's own methods replace any
   */
  ClassGoals(
      Context context,
      Settlement settlement,
      Merged beneath,
      List<Declared> supertypes,
      Function<Merged, Derivation> over) {
    Part whole = settlement.root().part();
    Merged merged = settlement.of(settlement.root());
    this.context = context;
    this.host = context.host();
    this.settlement = settlement;
    this.beneath = beneath;
    this.withGlue = new Goals(context, whole, merged, over.apply(merged));
    this.withoutGlue = new Goals(context, whole, beneath, over.apply(beneath));
    this.supertypes = supertypes;
    this.inherited =
        GeneratedSuperclass.inheriting(host, Lists.concat(supertypes, host.interfaces()));
  }

  /**
   * Derives the class.
   *
   * @param accessor defines the {@code @Self} methods that it inherits
   */
  Result derive(Function<Method, Optional<Definition>> accessor) {
    List<Method> declared = context.calculus().java().overridable(inherited);
    OpenRequirements requirements =
        new OpenRequirements(context, settlement, inherited.declaration());
    awaitTypesOfGlue(Lists.concat(declared, requirements.all()));
    for (Method method : declared) {
      keep(method, goalsFor(method).define(inherited, method, accessor).map(this::narrowed));
    }
    List<Method> visible = Lists.filter(declared, context.access()::canOverride);
    List<Method> offered =
        new OfferedMethods(context, settlement, beneath, inherited)
            .beside(visible, List.copyOf(definitions));
    for (Method method : offered) {
      Method wanted = method.with(Flag.ABSTRACT);
      keep(wanted, Optional.of(goalsFor(method).required(wanted)));
    }
    left.addAll(
        requirements.beside(
            Lists.concat(visible, offered), required -> isUnmet(withGlue.required(required))));
    return assemble();
  }

  /** A type that is not resolved equals no other, so an override would pass for an overload. */
  private void awaitTypesOfGlue(List<Method> declared) {
    Set<String> names = new HashSet<>(beneath.names());
    declared.forEach(method -> names.add(method.name()));
    List<Method> glue = Lists.filter(host.methods(), method -> names.contains(method.name()));
    ClassPlan.classesIn(Lists.flatMap(glue, Method::types)).forEach(ClassDeclaration::of);
  }

  /** Where the class overrides the method, the generated one is what its call on super runs. */
  private Goals goalsFor(Method method) {
    return host.glueFor(method).isPresent() ? withoutGlue : withGlue;
  }

  private void keep(Method method, Optional<Definition> definition) {
    if (definition.isEmpty()) {
      if (method.is(Flag.CONTRADICTORY)) {
        left.add(method);
      }
    } else if (definition.get().outcome().faults().isEmpty()) {
      definitions.add(definition.get());
    } else if (host.glueFor(method).isPresent()
        || (isUnmet(definition.get()) && (host.is(Flag.ABSTRACT) || isRequirement(method)))) {
      left.add(method);
    } else {
      definitions.add(definition.get());
    }
  }

  private static boolean isUnmet(Definition definition) {
    List<Fault> faults = definition.outcome().faults();
    return definition.purpose() == Definition.Purpose.GOAL
        && !faults.isEmpty()
        && faults.stream().allMatch(fault -> fault.isMissing() && fault.path().size() == 1);
  }

  /** A listed interface's abstract method is reported once, as that trait's need. */
  private boolean isRequirement(Method method) {
    return Lists.any(
        settlement.root().listed(), trait -> trait.declaration().equals(method.owner()));
  }

  /** A declared method is as exact as the trait's that it runs, as if that were written here. */
  private Definition narrowed(Definition definition) {
    Method goal = definition.goal();
    Optional<Method> run =
        definition
            .forwardedCall()
            .filter(call -> call.receiver() instanceof Value.PartObject)
            .map(Call::method)
            .filter(m -> m.parameterTypes().equals(goal.parameterTypes()));
    return run.map(
            exact ->
                new Definition(
                    definition.purpose(),
                    definition.name(),
                    narrowed(goal, exact),
                    definition.outcome()))
        .orElse(definition);
  }

  /** The class's own override must stay a valid one. */
  private Method narrowed(Method goal, Method exact) {
    Optional<Method> own = host.declarationLike(goal);
    Method visible = own.isPresent() ? goal : MethodHeads.asVisibleAs(goal, exact);
    if (!goal.typeParameters().isEmpty()
        || !exact.types().stream().allMatch(context.access()::canSpell)) {
      return visible;
    }
    Hierarchy hierarchy = context.hierarchy();
    boolean hasNarrowerResult =
        !exact.result().equals(goal.result())
            && hierarchy.isSubtype(exact.result(), goal.result())
            && own.map(method -> hierarchy.isSubtype(method.result(), exact.result())).orElse(true);
    boolean ownThrowsMore =
        own.filter(
                method ->
                    Lists.any(method.thrown(), thrown -> !hierarchy.allows(exact.thrown(), thrown)))
            .isPresent();
    return visible.with(
        hasNarrowerResult ? exact.result() : goal.result(),
        ownThrowsMore ? goal.thrown() : exact.thrown());
  }

  /** A method that no supertype of the generated class has becomes a declaration of that class. */
  private Result assemble() {
    Set<Method.Origin> overridable = new HashSet<>();
    for (Method method :
        context.calculus().java().overridable(GeneratedSuperclass.inheriting(host, supertypes))) {
      overridable.add(method.origin());
      overridable.addAll(method.overridden());
    }
    List<Method> abstracts = Lists.map(left, m -> m.with(Flag.ABSTRACT));
    List<Method> redeclared =
        Lists.filter(
            abstracts,
            m ->
                m.owner() instanceof GeneratedSuperclass
                    || (overridable.contains(m.origin()) && mustRedeclare(m)));
    List<Method> added =
        Lists.filter(
            Lists.concat(Lists.map(definitions, Definition::goal), redeclared),
            m -> !overridable.contains(m.origin()));
    GeneratedSuperclass type =
        new GeneratedSuperclass(
            host,
            () -> supertypes,
            owner ->
                Lists.map(
                    added,
                    m -> {
                      Method own = MethodHeads.declaredBy(owner, m.name(), m);
                      return redeclared.contains(m) ? own.with(Flag.ABSTRACT) : own;
                    }));
    Map<Method.Origin, Method> owned = new HashMap<>();
    for (int i = 0; i < added.size(); i++) {
      owned.put(added.get(i).origin(), type.methods().get(i));
    }
    UnaryOperator<Method> asMember = method -> owned.getOrDefault(method.origin(), method);
    UnaryOperator<Method> asAbstract = method -> asMember.apply(method).with(Flag.ABSTRACT);
    return new Result(
        type.type(),
        Lists.map(
            definitions,
            d ->
                new Definition(
                    d.purpose(),
                    d.name(),
                    closedIfFinal(asMember.apply(d.goal()), d),
                    d.outcome())),
        Lists.map(Lists.filter(abstracts, m -> host.glueFor(m).isEmpty()), asAbstract),
        Lists.map(redeclared, asAbstract));
  }

  /**
   * An override could not reach the trait's own calls. A framework's proxy only wraps, and must be
   * let in.
   */
  private Method closedIfFinal(Method goal, Definition definition) {
    boolean closed =
        host.declarationLike(goal).isEmpty()
            && !Lists.any(host.annotations().uses(), AnnotationKinds::isForReflection)
            && definition
                .forwardedCall()
                .filter(
                    call ->
                        call.part().role() == Part.Role.TRAIT
                            && PartTree.isFinal(call.part(), call.method())
                            && !Lists.any(
                                ClassDeclaration.of(call.method().owner()).annotations().uses(),
                                AnnotationKinds::isForReflection)
                            && !Lists.any(
                                Slot.of(call.method()),
                                slot ->
                                    Lists.any(
                                        slot.declared().uses(), AnnotationKinds::isForReflection)))
                .isPresent();
    return closed ? goal.with(Flag.FINAL) : goal;
  }

  /**
   * Otherwise the class would inherit a body that the parts do not agree on, or {@code Object}'s
   * protected one.
   */
  private static boolean mustRedeclare(Method method) {
    return method.is(Flag.CONTRADICTORY)
        || !method.origin().declaration().is(Flag.ABSTRACT)
        || Set.of("clone", "finalize").contains(method.name());
  }
}
