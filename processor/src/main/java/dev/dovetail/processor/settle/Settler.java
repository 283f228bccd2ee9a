package dev.dovetail.processor.settle;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Adjustments;
import dev.dovetail.calculus.merge.MergeCheck;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Rule;
import dev.dovetail.processor.explain.AccessErrors;
import dev.dovetail.processor.explain.ConflictErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.MethodNames;
import dev.dovetail.processor.model.PartEntry;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.Settlement;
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
  private final Map<Part, Merged> settled = new HashMap<>();
  private final List<Settlement.Clashes> clashes = new ArrayList<>();
  private final List<Offer> unreachable = new ArrayList<>();
  private MethodNames names = MethodNames.AS_DECLARED;

  private Settler(Context context) {
    this.context = context;
    this.calculus = context.calculus();
  }

  /** The settled merge, conflicts and all; none where an attribute is misused. */
  public static Optional<Settlement> settle(Context context, PartTree root) {
    Settler settler = new Settler(context);
    settler.of(root);
    Settlement settlement =
        new Settlement(
            root,
            Map.copyOf(settler.settled),
            settler.names,
            List.copyOf(settler.clashes),
            List.copyOf(settler.unreachable));
    ConflictErrors.report(context, settlement);
    return context.findings().has(Code.DECLARATION) ? Optional.empty() : Optional.of(settlement);
  }

  private Merged of(PartTree tree) {
    Merged known = settled.get(tree.part());
    if (known == null) {
      Predicate<Method> reaches =
          tree.isHandedIn() ? context.access()::canCall : context.access()::canOverride;
      Map<Boolean, List<Offer>> offers =
          tree.offers().stream().collect(Collectors.partitioningBy(o -> reaches.test(o.method())));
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
    Merged glue = own.without(offer -> !tree.isGlue(offer));
    Merged merged =
        ranked(tree, new Diamonds(calculus, names).resolve(replacedBy(glue, parts)), operands);
    if (!context.findings().has(Code.DECLARATION)) {
      clashes.add(
          new Settlement.Clashes(
              tree,
              MergeCheck.of(calculus, tree.rule(), merged, Lists.map(operands, Merged::parts))));
    }
    Merged inherited =
        Merged.all(List.of(own.without(tree::isGlue), accessors(tree)))
            .without(
                offer ->
                    Lists.any(
                        merged.named(offer.name()),
                        o -> !o.isOnRequest() && o.hasParametersOf(offer.method())))
            .minus(calculus, merged.without(Offer::isOnRequest));
    return Merged.all(List.of(glue, inherited, merged)).gluedBy(tree.part(), parts.parts());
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
                    .filter(Method::needsBody)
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
