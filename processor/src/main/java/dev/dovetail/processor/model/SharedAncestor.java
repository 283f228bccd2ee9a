package dev.dovetail.processor.model;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.declared.Access;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A class without fields that several traits extend, so that they do not clash on its methods. A
 * newer library may give it a private field, and then no two copies of that may be in use.
 *
 * @param kept the trait whose copy of the methods the merge has
 * @param canShare whether the other traits' calls of every method can be sent to that one
 */
public record SharedAncestor(
    JavaClass ancestor, PartTree kept, List<PartTree> others, boolean canShare) {
  public static List<SharedAncestor> among(JavaModel java, Settlement settlement) {
    Map<JavaClass, List<PartTree>> heirs = new LinkedHashMap<>();
    for (PartTree tree :
        Lists.filter(settlement.root().flattened(), t -> t.part().role() == Part.Role.TRAIT)) {
      for (Declared type : java.hierarchy().supertypes(tree.part().type())) {
        if (!type.is(Flag.INTERFACE)) {
          heirs.computeIfAbsent(type.declaration(), unused -> new ArrayList<>()).add(tree);
        }
      }
    }
    List<SharedAncestor> shared = new ArrayList<>();
    heirs.forEach(
        (ancestor, traits) -> {
          if (traits.size() > 1 && !java.hierarchy().hasState(ancestor)) {
            of(settlement, ancestor, traits).ifPresent(shared::add);
          }
        });
    return shared;
  }

  private static Optional<SharedAncestor> of(
      Settlement settlement, JavaClass ancestor, List<PartTree> traits) {
    Merged merged = settlement.of(settlement.root());
    List<Method> methods = Lists.filter(ancestor.methods(), method -> !method.is(Flag.ABSTRACT));
    for (PartTree kept : traits) {
      List<PartTree> others =
          Lists.filter(
              traits,
              other ->
                  Lists.any(
                      methods,
                      method -> {
                        List<Offer> twins =
                            Lists.filter(
                                merged.named(settlement.nameOf(other.part(), method)),
                                offer -> offer.method().origin().equals(method.origin()));
                        return offers(other, method)
                            && Lists.any(twins, twin -> twin.part().equals(kept.part()))
                            && !Lists.any(twins, twin -> twin.part().equals(other.part()));
                      }));
      if (!others.isEmpty()) {
        Access access = settlement.root().declaration().access();
        // An override's call on super, like a final method, stays in its own copy.
        boolean canShare =
            methods.stream()
                .allMatch(
                    method ->
                        access.canOverride(method)
                            && offers(kept, method)
                            && others.stream()
                                .allMatch(
                                    other ->
                                        offers(other, method)
                                            && !PartTree.isFinal(other.part(), method)));
        return Optional.of(new SharedAncestor(ancestor, kept, others, canShare));
      }
    }
    return Optional.empty();
  }

  private static boolean offers(PartTree trait, Method method) {
    return Lists.any(trait.offers(), offer -> offer.method().origin().equals(method.origin()));
  }

  /** What sends a trait's calls of the ancestor's methods to the copy that is kept. */
  public List<Definition> redirections(PartTree trait, List<Definition> defined) {
    if (!canShare || !Lists.any(others, other -> other.part().equals(trait.part()))) {
      return List.of();
    }
    List<Method> twins = Lists.map(kept.offers(), Offer::method);
    return Lists.map(
        Lists.filter(
            Lists.map(trait.offers(), Offer::method),
            method ->
                method.owner().equals(ancestor)
                    && Lists.any(
                        twins,
                        twin ->
                            twin.origin().equals(method.origin())
                                && Members.sameParameters(twin, method)
                                && (!method.typeParameters().isEmpty()
                                    || twin.result().equals(method.result())))
                    && !Lists.any(defined, d -> d.goal().origin().equals(method.origin()))),
        method ->
            Definition.forwarding(
                Definition.Purpose.TWIN, method, kept.part(), new Value.PartObject(kept.part())));
  }
}
