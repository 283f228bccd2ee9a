package dev.dovetail.processor.settle;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.check.MergeCheck;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Adjustments;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.Stacking;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Rule;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.GeneratedSuperclass;
import dev.dovetail.processor.explain.AccessErrors;
import dev.dovetail.processor.explain.ConflictErrors;
import dev.dovetail.processor.explain.LayerErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.MethodNames;
import dev.dovetail.processor.model.PartEntry;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.Settlement;
import dev.dovetail.processor.model.SuperMethod;
import dev.dovetail.processor.parts.OpenDefaults;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Settles the merge of a tree of parts, from the leaves up: attributes first, then glue and
 * diamonds, then precedence. What is left is checked.
 */
public final class Settler {
  private final Context context;
  private final Calculus calculus;
  private final OpenDefaults defaults;
  private final Map<Part, Merged> settled = new HashMap<>();
  private final List<Settlement.Clashes> clashes = new ArrayList<>();
  private final List<Offer> unreachable = new ArrayList<>();
  private MethodNames names = MethodNames.AS_DECLARED;
  private StoredState stored = StoredState.NONE;

  private Settler(Context context, PartTree root) {
    this.defaults = new OpenDefaults(context, root);
    this.context = context;
    this.calculus = context.calculus();
  }

  /**
   * The settled merge, conflicts and all; none where an attribute is misused or stored values
   * clash.
   */
  public static Optional<Settlement> settle(Context context, PartTree root) {
    Settler settler = new Settler(context, root);
    settler.of(root);
    Settlement settlement =
        new Settlement(
            root,
            Map.copyOf(settler.settled),
            settler.names,
            List.copyOf(settler.clashes),
            List.copyOf(settler.unreachable),
            settler.stored.fields());
    ConflictErrors.report(context, settlement);
    return context.findings().has(Code.DECLARATION) || settler.stored.hasConflicts()
        ? Optional.empty()
        : Optional.of(settlement);
  }

  /**
   * The same tree settled without the root's glue: what {@code super} means to a class with traits.
   */
  public static Optional<Settlement> beneathGlue(Context context, PartTree root) {
    ClassDeclaration host = context.host();
    List<Method> inherited =
        context.members(GeneratedSuperclass.inheriting(host, host.supertypes()));
    return settle(
        context.withoutFindings(),
        root.offering(
            SuperMethod.layering(
                context,
                root.part().type(),
                Lists.map(
                    Lists.filter(inherited, m -> !m.is(Flag.ABSTRACT)),
                    m -> Offer.of(root.part(), m)))));
  }

  private Merged of(PartTree tree) {
    Merged known = settled.get(tree.part());
    if (known == null) {
      Predicate<Method> reaches =
          tree.isHandedIn() ? context.access()::canCall : context.access()::canOverride;
      Map<Boolean, List<Offer>> offers =
          defaults.offersOf(tree).stream()
              .collect(Collectors.partitioningBy(o -> reaches.test(o.method())));
      unreachable.addAll(requireNonNull(offers.get(false)));
      Merged own = Merged.of(tree.part(), requireNonNull(offers.get(true)));
      known = tree.nature() == PartTree.Nature.COMPOSITE ? composite(tree, own) : own;
      settled.put(tree.part(), known);
    }
    return known;
  }

  private Merged composite(PartTree tree, Merged own) {
    List<Merged> operands = Lists.map(tree.entries(), entry -> withAttributes(tree, entry));
    Merged parts = Merged.all(operands);
    checkHiddenGlue(tree, parts);
    if (tree.part().role() == Part.Role.COMPOSITION) {
      stored = StoredState.of(context, tree, names, List.of(own, parts));
    }
    Glue glue =
        Glue.over(
            calculus, own.without(offer -> !tree.isGlue(offer)), stored.joinedTo(context, parts));
    Merged merged = ranked(tree, new Diamonds(calculus, names).resolve(glue.rest()), operands);
    check(
        tree,
        merged.without(offer -> offer.level() != Offer.BOTTOM),
        Lists.map(operands, Merged::parts));
    Merged inherited = inherited(tree, own, merged);
    List<Merged> innermostFirst =
        Lists.concat(List.of(inherited), Lists.concat(operands, List.of(glue.offers())));
    Stacking.Stacked stacked =
        Stacking.of(
            calculus,
            tree.part(),
            Merged.all(List.of(glue.offers(), inherited, merged))
                .gluedBy(tree.part(), parts.parts()),
            innermostFirst);
    stacked
        .contradictions()
        .forEach(
            circle ->
                context
                    .findings()
                    .add(
                        tree.declaration().site(), LayerErrors.contradiction(tree.part(), circle)));
    return tree.part().role() == Part.Role.COMPOSITION
        ? withDefaultsSettled(tree, stacked.merged())
        : stacked.merged();
  }

  private void check(PartTree tree, Merged merged, List<List<Part>> operands) {
    if (!context.findings().has(Code.DECLARATION)) {
      clashes.add(
          new Settlement.Clashes(tree, MergeCheck.of(calculus, tree.rule(), merged, operands)));
    }
  }

  /** What the composite inherits gives way to the parts, but stays below their layers. */
  private Merged inherited(PartTree tree, Merged own, Merged merged) {
    Merged bottom = merged.without(offer -> offer.level() != Offer.BOTTOM || offer.isOnRequest());
    Merged inherited = Merged.all(List.of(own.without(tree::isGlue), accessors(tree)));
    Merged plain =
        inherited
            .without(
                offer ->
                    offer.isLayer()
                        || Lists.any(
                            bottom.named(offer.name()), o -> o.hasParametersOf(offer.method())))
            .minus(calculus, bottom);
    Merged layers =
        inherited.without(
            offer ->
                !offer.isLayer()
                    || Lists.any(merged.named(offer.name()), o -> o.standsFor(offer.method())));
    if (tree.part().role() == Part.Role.COMPOSITION) {
      layers
          .offers()
          .forEach(
              layer ->
                  context
                      .findings()
                      .add(
                          tree.declaration().site(),
                          LayerErrors.inheritedByComposition(tree.part(), layer.method())));
    }
    return Merged.all(List.of(plain, layers));
  }

  /** Only the whole composition shows which cells are left to open defaults. */
  private Merged withDefaultsSettled(PartTree root, Merged merged) {
    Merged needed = defaults.withoutCovered(merged);
    Merged open = needed.without(offer -> offer.level() != Offer.OPEN_DEFAULT);
    if (!open.offers().isEmpty()) {
      check(root, open, Lists.map(open.parts(), List::of));
    }
    defaults.checkLayers(needed);
    return needed;
  }

  /** The merge without the methods that the glue replaces. */
  public static Merged replacedBy(Merged glue, Merged merged) {
    return merged.without(
        offer -> Lists.any(glue.named(offer.name()), g -> offer.hasParametersOf(g.method())));
  }

  /**
   * A composition's {@code @Part} methods are methods like any other to a trait that needs them.
   */
  private Merged accessors(PartTree tree) {
    Stream<Method> accessors =
        tree.entries().stream().flatMap(entry -> Stream.ofNullable(entry.accessor()));
    return Merged.ofMethods(
        tree.part(), tree.part().role() == Part.Role.COMPOSITION ? accessors.toList() : List.of());
  }

  private void checkHiddenGlue(PartTree tree, Merged parts) {
    for (Offer glue : tree.offers()) {
      if (tree.isGlue(glue)
          && !context.access().canOverride(glue.method())
          && Lists.any(parts.named(glue.name()), o -> o.hasParametersOf(glue.method()))) {
        context
            .findings()
            .add(context.host().site(), AccessErrors.method(context, glue.part(), glue.method()));
      }
    }
  }

  private Merged withAttributes(PartTree owner, PartEntry entry) {
    Merged merged = of(entry.tree());
    if (entry.accessor() == null) {
      return merged;
    }
    PartAttributes attributes = new PartAttributes(context, entry, merged);
    attributes.checkForLoops(owner);
    attributes.checkNames(requirements(entry.tree()));
    Adjustments adjustments = entry.adjustments();
    if (!adjustments.renamings().isEmpty()) {
      for (Part inner : entry.parts()) {
        names = names.after(adjustments, inner, context.members(inner.type()));
      }
    }
    return adjustments.applyTo(calculus, merged);
  }

  private List<Offer> requirements(PartTree tree) {
    return tree.flattened().stream()
        .filter(inner -> !inner.isHandedIn())
        .map(PartTree::part)
        .flatMap(
            part ->
                context.members(part.type()).stream()
                    .filter(
                        m ->
                            (m.needsBody() || StoredValue.givesFirstValue(m))
                                && !AnnotatedWith.below(m))
                    .map(m -> Offer.of(part, m).named(names.of(part, m))))
        .toList();
  }

  private Merged ranked(PartTree tree, Merged unranked, List<Merged> operands) {
    Merged merged = unranked;
    for (List<PartEntry> pair : new Overrides(context, tree).losersFirst()) {
      merged = merged.ranked(calculus, Lists.map(pair, PartEntry::parts));
    }
    return tree.rule() == Rule.FIRST_WINS
        ? merged.ranked(calculus, Lists.map(operands, Merged::parts))
        : merged;
  }
}
