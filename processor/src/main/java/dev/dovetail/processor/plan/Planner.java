package dev.dovetail.processor.plan;

import dev.dovetail.Compose;
import dev.dovetail.Trait;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Derivation;
import dev.dovetail.calculus.derive.DerivedClasses;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.FreeVariables;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.read.Attributes;
import dev.dovetail.processor.read.MirrorClass;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks one annotated class and plans what is generated for it: read, settle, derive, check. */
public final class Planner {
  private final Context context;
  private final Findings findings;
  private final Settlement settlement;
  private final DerivedClasses derivedClasses = new DerivedClasses();

  private Planner(Context context) {
    this.context = context;
    this.findings = context.findings();
    this.settlement = new Settlement(context);
  }

  /** The name of the class that is generated for the host, if it asks for one. */
  public static Optional<QualifiedName> generatedName(MirrorClass host) {
    Optional<Attributes> trait = host.attributes(Trait.class);
    boolean generates =
        trait.map(found -> found.isWritten("mixin")).orElse(host.has(Compose.class));
    return generates ? Optional.of(GeneratedNames.of(host, trait.isPresent())) : Optional.empty();
  }

  /** The plan, unless the host generates nothing or its declarations are at fault. */
  public static Optional<Plan> plan(MirrorClass host, JavaModel java, Findings findings) {
    Context context = Context.of(host, java, findings);
    new Declarations(context).check(host);
    boolean trait = Declarations.isTrait(host);
    if (!trait && !host.has(Compose.class)) {
      return Optional.empty();
    }
    return new PartReader(context)
        .read(trait ? Part.Role.TRAIT : Part.Role.COMPOSITION)
        .filter(root -> !findings.hasErrors())
        .flatMap(root -> new Planner(context).plan(root));
  }

  private Optional<Plan> plan(Node root) {
    Merged merged = settlement.of(root);
    if (findings.has(Code.DECLARATION)) {
      return Optional.empty();
    }
    Optional<Plan> plan =
        root.part().role() == Part.Role.COMPOSITION
            ? Optional.of(composition(root, merged))
            : MixinType.read(context).map(type -> mixin(root, merged, type));
    plan.ifPresent(new FaultReport(context, root, settlement)::report);
    plan.filter(unused -> !findings.hasErrors()).ifPresent(new Feasibility(context)::check);
    return plan;
  }

  private Plan composition(Node root, Merged merged) {
    Declared type = (Declared) root.part().type();
    Function<Merged, Derivation> over = derivations(type.variables());
    Derivation derivation = over.apply(merged);
    Bindings bindings = new Bindings(context, settlement, merged, root.part(), derivation, over);
    List<Definition> methods =
        new Goals(context, root.part(), merged, derivation)
            .of(type, method -> bindings.accessor(root, method));
    Bound bound = bind(root.flattened().stream().skip(1).toList(), bindings, methods);
    return new Plan(
        root,
        type.variables(),
        type,
        root.part(),
        bound.parts(),
        methods,
        derivedClasses,
        bound.contents(),
        merged,
        settlement.conflicts());
  }

  /** A mixin is a composition whose glue is its self: what it offers comes from the trait alone. */
  private Plan mixin(Node root, Merged own, MixinType type) {
    Part self = new Part(0, "self", Part.Role.COMPOSITION, type.self().use());
    Merged outside =
        Merged.ofMethods(
            self, Lists.filter(context.members(self.type()), m -> !m.isObjectMethod()));
    Merged late =
        Merged.all(List.of(outside, Settlement.replacedBy(outside, own)))
            .gluedBy(self, own.parts());
    List<TypeVariable> variables =
        Stream.concat(context.host().type().variables().stream(), Stream.of(type.self())).toList();
    Function<Merged, Derivation> over = derivations(variables);
    Bindings bindings = new Bindings(context, settlement, late, self, over.apply(late), over);
    List<Definition> methods =
        new Goals(context, self, own, over.apply(own))
            .of(type.offered(), method -> Optional.empty());
    Bound bound = bind(root.flattened(), bindings, methods);
    return new Plan(
        root,
        variables,
        type.offered(),
        self,
        bound.parts(),
        methods,
        derivedClasses,
        bound.contents(),
        own,
        settlement.conflicts());
  }

  private Function<Merged, Derivation> derivations(List<TypeVariable> variables) {
    return merged -> new Derivation(context.calculus(), merged, variables, derivedClasses);
  }

  /** The parts with what their subclasses define, and what all the methods come to. */
  private record Bound(List<Instance> parts, Contents contents) {}

  private Bound bind(List<Node> nodes, Bindings bindings, List<Definition> methods) {
    List<List<Definition>> defined =
        Lists.map(nodes, node -> node.isHandedIn() ? List.of() : bindings.of(node));
    Contents contents =
        Contents.of(derivedClasses, Lists.concat(methods, Lists.flatMap(defined, own -> own)));
    List<Instance> parts = new ArrayList<>();
    for (Node node : nodes) {
      Set<Method.Origin> called = contents.called().getOrDefault(node.part(), Set.of());
      parts.add(instance(node, defined.get(parts.size()), called));
    }
    return new Bound(List.copyOf(parts), contents);
  }

  private Instance instance(Node node, List<Definition> definitions, Set<Method.Origin> called) {
    Method constructor = node.constructor();
    if (constructor == null) {
      return new Instance(node, List.of(), List.of(), false, false, false);
    }
    Set<Method.Origin> defined = new HashSet<>(Lists.map(definitions, d -> d.goal().origin()));
    List<Method> ownCalls =
        Lists.filter(
            context.members(node.part().type()),
            m ->
                called.contains(m.origin())
                    && !m.is(Flag.ABSTRACT)
                    && (defined.contains(m.origin()) || !context.vantage().canCall(m)));
    MirrorClass trait = node.declaration();
    boolean subclass =
        !definitions.isEmpty()
            || !ownCalls.isEmpty()
            || trait.is(Flag.ABSTRACT)
            || trait.is(Flag.INTERFACE)
            || !context.vantage().canCall(constructor);
    boolean shared =
        node.nature() == Node.Nature.OPERATION
            && definitions.isEmpty()
            && constructor.arity() == 0
            && constructor.thrown().isEmpty()
            && !context.hierarchy().hasState(trait)
            && FreeVariables.of(List.of(node.part().type())).isEmpty();
    Hierarchy hierarchy = context.hierarchy();
    Declared serializable = hierarchy.named("java.io.Serializable");
    boolean addsSerializable =
        !shared
            && hierarchy.isSubtype(context.host().type(), serializable)
            && !hierarchy.isSubtype(trait.type(), serializable)
            && !hierarchy.hasState(trait)
            && constructor.arity() == 0
            && !trait.is(Flag.FINAL)
            && !trait.is(Flag.SEALED);
    return new Instance(
        node, definitions, ownCalls, subclass || addsSerializable, shared, addsSerializable);
  }
}
