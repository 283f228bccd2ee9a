package dev.dovetail.processor.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Derivation;
import dev.dovetail.calculus.derive.DerivedClasses;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.explain.DerivationErrors;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.Nodes;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.Settlement;
import dev.dovetail.processor.parts.MixinType;
import dev.dovetail.processor.settle.Settler;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Plans the generated class: derives its methods, and those that its traits need of it. */
public final class Planner {
  private final Context context;
  private final Settlement settlement;
  private final PartTree root;
  private final DerivedClasses derivedClasses = new DerivedClasses();

  private Planner(Context context, Settlement settlement) {
    this.context = context;
    this.settlement = settlement;
    this.root = settlement.root();
  }

  /** The plan, faults and all; none for a trait that generates nothing. */
  public static Optional<ClassPlan> plan(Context context, Settlement settlement) {
    Planner planner = new Planner(context, settlement);
    Optional<ClassPlan> plan =
        settlement.root().part().role() == Part.Role.COMPOSITION
            ? Optional.of(planner.composition())
            : MixinType.read(context).map(planner::mixin);
    plan.ifPresent(found -> DerivationErrors.report(context, found));
    return plan;
  }

  private ClassPlan composition() {
    Merged merged = settlement.of(root);
    Declared type = (Declared) root.part().type();
    Function<Merged, Derivation> over = derivations(type.variables());
    Derivation derivation = over.apply(merged);
    Bindings bindings = new Bindings(context, settlement, merged, root.part(), derivation, over);
    List<Definition> methods =
        new Goals(context, root.part(), merged, derivation)
            .of(type, method -> bindings.accessor(root, method));
    Layers layers = new Layers(context, settlement, derivation, over);
    return bind(
        type.variables(),
        type,
        root.part(),
        tree -> Lists.concat(bindings.of(tree), layers.of(tree.part())),
        Lists.concat(methods, layers.of(root.part())));
  }

  /** A mixin is a composition whose glue is its self: what it offers comes from the trait alone. */
  private ClassPlan mixin(MixinType type) {
    Merged own = settlement.of(root);
    Part self = new Part(0, "self", Part.Role.COMPOSITION, type.self().use());
    Merged outside =
        Merged.ofMethods(
            self, Lists.filter(context.members(self.type()), m -> !m.isObjectMethod()));
    Merged late =
        Merged.all(List.of(outside, Settler.replacedBy(outside, own))).gluedBy(self, own.parts());
    List<TypeVariable> variables =
        Lists.concat(context.host().type().variables(), List.of(type.self()));
    Function<Merged, Derivation> over = derivations(variables);
    Bindings bindings = new Bindings(context, settlement, late, self, over.apply(late), over);
    List<Definition> methods =
        new Goals(context, self, own, over.apply(own))
            .of(type.offered(), method -> Optional.empty());
    Layers layers = new Layers(context, settlement, over.apply(own), over);
    return bind(
        variables,
        type.offered(),
        self,
        tree -> Lists.concat(bindings.of(tree), layers.of(tree.part())),
        methods);
  }

  private Function<Merged, Derivation> derivations(List<TypeVariable> variables) {
    List<Method> constructors = NodePlanner.constructorsIn(context, root.part().type());
    return merged ->
        new Derivation(context.calculus(), merged, variables, constructors, derivedClasses);
  }

  private ClassPlan bind(
      List<TypeVariable> variables,
      Declared extended,
      Part whole,
      Function<PartTree, List<Definition>> needsOf,
      List<Definition> methods) {
    List<PartTree> trees = Lists.filter(root.flattened(), tree -> !tree.part().equals(whole));
    List<List<Definition>> defined =
        Lists.map(trees, tree -> tree.isHandedIn() ? List.of() : needsOf.apply(tree));
    List<Declared> supertypes = List.of(extended);
    ImplementedTraits implemented =
        new ImplementedTraits(context, settlement, extended, supertypes);
    DerivedClasses classes = implemented.apply(derivedClasses);
    List<Definition> own = implemented.apply(methods);
    Map<Part, List<Definition>> needs = new HashMap<>();
    trees.forEach(tree -> needs.put(tree.part(), implemented.apply(defined.get(needs.size()))));
    HeldParts.Held held = new HeldParts(context, implemented, classes).hold(trees, own, needs);
    Nodes nodes =
        NodePlanner.plan(
            context,
            classes,
            held.usage(),
            Lists.concat(context.members(extended), Lists.map(own, Definition::goal)));
    return new ClassPlan(
        settlement,
        variables,
        extended,
        supertypes,
        whole,
        held.parts(),
        own,
        classes,
        held.usage(),
        nodes,
        settlement.of(root));
  }
}
