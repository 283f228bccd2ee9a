package dev.dovetail.processor.derive;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Derivation;
import dev.dovetail.calculus.fault.Conflict;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.model.ClassForm;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.Identifiers;
import dev.dovetail.processor.model.MethodHeads;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.Settlement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Derives {@code superDisk()} and its like: each trait's own side of the clashes that the class
 * settles.
 */
final class SuperAccessors {
  private SuperAccessors() {}

  /**
   * The accessors, in part order.
   *
   * @param beneath the merge before the class's own methods replace any, with its conflicts
   */
  static List<ClassForm.OwnMethods> of(
      Context context, Settlement beneath, Declared generated, Function<Merged, Derivation> over) {
    Map<Part, Set<Offer>> sides = new TreeMap<>(Comparator.comparingInt(Part::id));
    for (Conflict conflict : beneath.conflicts()) {
      for (Offer offer : List.of(conflict.left(), conflict.right())) {
        if (offer.form() == Offer.Form.PLAIN
            && offer.method().types().stream().allMatch(context.access()::canSpell)) {
          sides.computeIfAbsent(offer.part(), unused -> new LinkedHashSet<>()).add(offer);
        }
      }
    }
    List<PartTree> trees =
        Lists.filter(beneath.root().flattened(), tree -> sides.containsKey(tree.part()));
    Set<String> taken =
        new HashSet<>(
            Lists.map(
                Lists.concat(context.members(generated), context.host().methods()), Method::name));
    List<ClassForm.OwnMethods> accessors = new ArrayList<>();
    for (PartTree tree : trees) {
      String name = Identifiers.fresh("super" + distinctName(tree, trees), taken::contains);
      taken.add(name);
      accessors.add(
          new ClassForm.OwnMethods(
              name,
              tree.part(),
              Lists.map(
                  requireNonNull(sides.get(tree.part())), offer -> own(offer, generated, over))));
    }
    return List.copyOf(accessors);
  }

  private static Definition own(
      Offer offer, Declared generated, Function<Merged, Derivation> over) {
    Method goal = MethodHeads.declaredBy(generated.declaration(), offer.name(), offer.method());
    Merged alone = Merged.of(offer.part(), List.of(Offer.of(offer.part(), offer.method())));
    return new Definition(
        Definition.Purpose.ACCESSOR,
        offer.name(),
        goal.with(Flag.PUBLIC).without(Flag.PROTECTED),
        over.apply(alone).method(offer.method().name(), goal.with(Flag.ABSTRACT), any -> true));
  }

  /** Namesakes get their packages' last names, or within one package their enclosing classes'. */
  private static String distinctName(PartTree tree, List<PartTree> all) {
    String label = Identifiers.capitalized(tree.label());
    List<PartTree> namesakes =
        Lists.filter(
            all,
            other ->
                !other.part().equals(tree.part())
                    && other.label().equals(tree.label())
                    && !other.isHandedIn());
    if (namesakes.isEmpty() || tree.isHandedIn()) {
      return label;
    }
    QualifiedName name = tree.declaration().name();
    List<String> words =
        Lists.any(
                namesakes,
                other -> other.declaration().name().packageName().equals(name.packageName()))
            ? name.simpleNames()
            : List.of(name.packageName().substring(name.packageName().lastIndexOf('.') + 1), label);
    return String.join(
        "", Lists.map(Lists.filter(words, word -> !word.isEmpty()), Identifiers::capitalized));
  }
}
