package dev.dovetail.processor.model;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.check.MergeCheck;
import dev.dovetail.calculus.fault.Conflict;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import java.util.List;
import java.util.Map;

/**
 * A tree of parts with its merge settled.
 *
 * @param merges what each part offers, before the attributes of any composition that lists it
 * @param clashes what the merge check found, composite by composite
 * @param unreachable the methods that would be offered, were they visible to the generated code
 * @param stored the fields that the whole holds, in the order in which they get their values
 */
public record Settlement(
    PartTree root,
    Map<Part, Merged> merges,
    MethodNames names,
    List<Clashes> clashes,
    List<Offer> unreachable,
    List<StoredField> stored) {
  /** What the merge check found among the parts of one composite. */
  public record Clashes(PartTree composite, MergeCheck.Findings found) {}

  public Merged of(PartTree tree) {
    return requireNonNull(merges.get(tree.part()));
  }

  public String nameOf(Part part, Method method) {
    return names.of(part, method);
  }

  public List<Conflict> conflicts() {
    return Lists.flatMap(clashes, each -> each.found().conflicts());
  }

  /** Whether the check has already failed on methods of that name. */
  public boolean isContested(String name) {
    return Lists.any(
        clashes,
        each ->
            Lists.any(
                    each.found().conflicts(),
                    conflict ->
                        conflict.left().name().equals(name)
                            || nameOf(conflict.left().part(), conflict.left().method())
                                .equals(name))
                || Lists.any(
                    each.found().limits(), limit -> limit.path().get(0).name().equals(name)));
  }

  public List<Offer> unreachable(String name) {
    return Lists.filter(unreachable, offer -> offer.name().equals(name));
  }
}
