package dev.dovetail.processor.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Derivation;
import dev.dovetail.calculus.derive.DerivedClasses;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.explain.DerivationErrors;
import dev.dovetail.processor.model.ClassForm;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.Settlement;
import dev.dovetail.processor.model.SharedAncestor;
import dev.dovetail.processor.parts.MixinType;
import dev.dovetail.processor.settle.Settler;
import dev.dovetail.processor.validate.Declarations;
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
            ? planner.whole()
            : MixinType.read(context).map(planner::mixin);
    plan.ifPresent(found -> DerivationErrors.report(context, found));
    return plan;
  }

  private Optional<ClassPlan> whole() {
    return !context.host().extendsGenerated()
        ? Optional.of(composition())
        : Settler.beneathGlue(context, root)
            .or(() -> Optional.of(settlement))
            .map(this::superclass);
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
    Layers layers = new Layers(context, settlement, type, derivation, over);
    return bind(
        new Outline(
            type.variables(),
            type,
            List.of(type),
            root.part(),
            Lists.concat(methods, layers.of(root.part())),
            Optional.empty()),
        bindings::of,
        layers);
  }

  /** The generated class stands above the user's, and its goal is all that the merge offers. */
  private ClassPlan superclass(Settlement beneath) {
    Part whole = root.part();
    List<TypeVariable> variables = context.host().type().variables();
    List<Declared> supertypes = context.host().supertypes().get(0).declaration().supertypes();
    Function<Merged, Derivation> over = derivations(variables);
    Merged glued = settlement.of(root);
    Bindings accessors = new Bindings(context, settlement, glued, whole, over.apply(glued), over);
    Layers inheritedLayers =
        new Layers(context, beneath, (Declared) whole.type(), over.apply(beneath.of(root)), over);
    ClassGoals.Result goal =
        new ClassGoals(context, settlement, beneath.of(root), supertypes, over)
            .derive(
                method ->
                    accessors.accessor(root, method).or(() -> inheritedLayers.of(whole, method)));
    // Only a subclass could define what is left, so for a concrete class it meets no requirement.
    List<Method> promised = context.host().is(Flag.ABSTRACT) ? goal.left() : List.of();
    Merged merged = Merged.all(List.of(glued, Merged.ofMethods(whole, promised)));
    ClassForm form =
        new ClassForm(goal.redeclared(), SuperAccessors.of(context, beneath, goal.type(), over));
    Outline outline =
        new Outline(variables, goal.type(), supertypes, whole, goal.methods(), Optional.of(form));
    return bind(
        outline,
        context.host().is(Flag.FINAL)
            ? new Bindings(context, settlement, merged, whole, over.apply(merged), over)::of
            : new SubclassBindings(context, settlement, merged, goal.methods(), over)::of,
        new Layers(context, beneath, goal.type(), over.apply(beneath.of(root)), over));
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
    return bind(
        new Outline(
            variables, type.offered(), List.of(type.offered()), self, methods, Optional.empty()),
        bindings::of,
        new Layers(context, settlement, type.offered(), over.apply(own), over));
  }

  private Function<Merged, Derivation> derivations(List<TypeVariable> variables) {
    List<Method> constructors = NodePlanner.constructorsIn(context, root.part().type());
    return merged ->
        new Derivation(context.calculus(), merged, variables, constructors, derivedClasses);
  }

  /** The generated class, before its parts are bound to it. */
  private record Outline(
      List<TypeVariable> variables,
      Declared extended,
      List<Declared> supertypes,
      Part whole,
      List<Definition> methods,
      Optional<ClassForm> classForm) {}

  private ClassPlan bind(
      Outline outline, Function<PartTree, List<Definition>> bindings, Layers layers) {
    List<PartTree> trees =
        Lists.filter(root.flattened(), tree -> !tree.part().equals(outline.whole()));
    ImplementedTraits implemented =
        new ImplementedTraits(context, settlement, outline.extended(), outline.supertypes());
    Map<Part, List<Definition>> needs = new HashMap<>();
    trees.forEach(
        tree ->
            needs.put(
                tree.part(),
                tree.isHandedIn()
                    ? List.of()
                    : implemented.apply(
                        Lists.concat(bindings.apply(tree), layers.of(tree.part())))));
    for (SharedAncestor shared : SharedAncestor.among(context.calculus().java(), settlement)) {
      for (PartTree trait : shared.others()) {
        needs.computeIfPresent(
            trait.part(), (part, own) -> Lists.concat(own, shared.redirections(trait, own)));
      }
    }
    DerivedClasses classes = implemented.apply(derivedClasses);
    List<Definition> methods = implemented.apply(outline.methods());
    Optional<ClassForm> form = outline.classForm().map(found -> found.map(implemented::apply));
    Map<Part, Definition> firstValues =
        FirstValues.of(context, settlement, outline.extended(), outline.supertypes());
    List<Definition> others =
        Lists.concat(
            List.copyOf(firstValues.values()), form.map(ClassForm::definitions).orElse(List.of()));
    HeldParts.Held held =
        new HeldParts(context, implemented, classes)
            .hold(trees, Lists.concat(methods, others), needs);
    List<Method> superConstructors =
        outline.whole().equals(root.part())
            ? new Declarations(context).superConstructors((Declared) root.part().type())
            : List.of();
    return new ClassPlan(
        settlement,
        outline.variables(),
        outline.extended(),
        outline.supertypes(),
        superConstructors,
        outline.whole(),
        held.parts(),
        methods,
        firstValues,
        classes,
        held.usage(),
        NodePlanner.plan(
            context,
            classes,
            held.usage(),
            Lists.concat(
                context.members(form.isPresent() ? root.part().type() : outline.extended()),
                Lists.map(methods, Definition::goal))),
        settlement.of(root),
        form);
  }
}
