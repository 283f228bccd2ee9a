package dev.dovetail.runtime.internal.plan;

import static java.util.stream.Collectors.toCollection;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.runtime.internal.Rejection;
import dev.dovetail.runtime.internal.WeakCache;
import dev.dovetail.runtime.internal.reflect.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A checked merge without its objects. Merges that are built alike share one, by identity. */
public final class Blueprint {
  private static final WeakCache<Step, Blueprint> CHECKED = new WeakCache<>();

  public static final Blueprint EMPTY = of(new Step.Empty());

  /** The key of this in the cache, which forgets what nothing else holds. */
  @SuppressWarnings("UnusedVariable")
  private final Step step;

  private final List<Slot> slots;
  private final Merged merged;

  private Blueprint(Step step, List<Slot> slots, Merged merged) {
    this.step = step;
    this.slots = slots;
    this.merged = merged;
  }

  public static Blueprint of(Step step) {
    return CHECKED.get(step, Blueprint::check);
  }

  private static Blueprint check(Step step) {
    List<Slot> slots = step.operands().stream().flatMap(b -> b.slots.stream()).toList();
    if (step instanceof Step.Single single) {
      slots = List.of(single.slot());
    } else if (slots.size() > Limits.PARTS) {
      throw Rejection.of(
          Code.LIMIT,
          "the merge has " + slots.size() + " parts, and at most " + Limits.PARTS + " are allowed",
          "Finish some of them with as(...), and merge that object as one part.");
    }
    Calculus calculus = Types.newCalculus();
    Merged merged = step.apply(calculus, parts(step, slots));
    Rejection.throwIfAny(step.faults(calculus, merged));
    return new Blueprint(step, slots, merged);
  }

  /** The first operand keeps its parts. A later part whose name is taken gets its position too. */
  private static List<Part> parts(Step step, List<Slot> slots) {
    List<Part> parts = new ArrayList<>();
    step.operands().stream().findFirst().ifPresent(first -> parts.addAll(first.merged.parts()));
    Set<String> taken = parts.stream().map(Part::name).collect(toCollection(HashSet::new));
    for (int id = parts.size(); id < slots.size(); id++) {
      Slot slot = slots.get(id);
      parts.add(slot.part(id, taken.add(slot.name()) ? slot.name() : slot.name() + "#" + (id + 1)));
    }
    return parts;
  }

  List<Slot> slots() {
    return slots;
  }

  Merged merged() {
    return merged;
  }

  int size() {
    return slots.size();
  }

  @Override
  public String toString() {
    return merged.parts().stream().map(Part::name).toList().toString();
  }
}
