package dev.dovetail.runtime.internal.plan;

import static java.util.stream.Collectors.toCollection;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.runtime.internal.Rejection;
import dev.dovetail.runtime.internal.WeakCache;
import dev.dovetail.runtime.internal.reflect.Types;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A checked merge without its objects. Merges that are built alike share one, by identity.
 *
 * <p>Each link of a chain holds the one before it. So that the chain takes linear memory, a large
 * link lets go of its contents once it is built upon, and works them out again if it is asked.
 */
public final class Blueprint {
  private static final int MOST_PARTS_ALWAYS_KEPT = 16;
  private static final WeakCache<Step, Blueprint> CHECKED = new WeakCache<>();

  public static final Blueprint EMPTY = of(new Step.Empty());

  /** The parts, and what they offer. */
  record Contents(List<Slot> slots, Merged merged) {}

  private final Step step;
  private volatile WeakReference<Contents> remembered;
  private volatile @Nullable Contents kept;

  /** A link that was needed again is one that several others start from. */
  private volatile boolean neededAgain;

  private Blueprint(Step step, Contents contents) {
    this.step = step;
    this.remembered = new WeakReference<>(contents);
    this.kept = contents;
  }

  public static Blueprint of(Step step) {
    return CHECKED.get(step, Blueprint::check);
  }

  private static Blueprint check(Step step) {
    List<Contents> operands = Lists.map(step.operands(), Blueprint::contents);
    Calculus calculus = Types.newCalculus();
    Contents contents = apply(step, operands, calculus);
    Rejection.throwIfAny(
        step.faults(calculus, Lists.map(operands, Contents::merged), contents.merged()));
    step.operands().forEach(Blueprint::letGo);
    return new Blueprint(step, contents);
  }

  private static Contents apply(Step step, List<Contents> operands, Calculus calculus) {
    List<Slot> slots =
        step instanceof Step.Single single
            ? List.of(single.slot())
            : Lists.flatMap(operands, Contents::slots);
    if (slots.size() > Limits.PARTS) {
      throw Rejection.of(
          Code.LIMIT,
          "the merge has " + slots.size() + " parts, and at most " + Limits.PARTS + " are allowed",
          "Finish some of them with as(...), and merge that object as one part.");
    }
    List<Merged> merges = Lists.map(operands, Contents::merged);
    return new Contents(slots, step.apply(calculus, merges, parts(merges, slots)));
  }

  /** The first operand keeps its parts. A later part whose name is taken gets its position too. */
  private static List<Part> parts(List<Merged> operands, List<Slot> slots) {
    List<Part> parts = new ArrayList<>(operands.isEmpty() ? List.of() : operands.get(0).parts());
    Set<String> taken = parts.stream().map(Part::name).collect(toCollection(HashSet::new));
    for (int id = parts.size(); id < slots.size(); id++) {
      Slot slot = slots.get(id);
      parts.add(slot.part(id, taken.add(slot.name()) ? slot.name() : slot.name() + "#" + (id + 1)));
    }
    return parts;
  }

  private void letGo() {
    Contents contents = kept;
    if (contents != null && !neededAgain && contents.slots().size() > MOST_PARTS_ALWAYS_KEPT) {
      kept = null;
    }
  }

  Contents contents() {
    Contents contents = kept;
    if (contents == null) {
      contents = replay();
      neededAgain = true;
      kept = contents;
    }
    return contents;
  }

  /**
   * Applies the steps again, from the nearest links that are remembered. A chain may be long, so
   * this does not recurse.
   */
  private Contents replay() {
    record Visit(Blueprint link, boolean operandsDone) {}
    Calculus calculus = Types.newCalculus();
    Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(this, false)));
    Deque<Contents> done = new ArrayDeque<>();
    while (!pending.isEmpty()) {
      Visit visit = pending.pop();
      Blueprint link = visit.link();
      List<Blueprint> operands = link.step.operands();
      Contents known = link.remembered.get();
      if (visit.operandsDone()) {
        // The first operand was visited last, so its contents are on top.
        done.push(apply(link.step, Lists.map(operands, unused -> done.pop()), calculus));
        link.remembered = new WeakReference<>(done.element());
      } else if (known != null) {
        done.push(known);
      } else {
        pending.push(new Visit(link, true));
        operands.forEach(operand -> pending.push(new Visit(operand, false)));
      }
    }
    return done.pop();
  }

  @Override
  public String toString() {
    return Lists.map(contents().merged().parts(), Part::name).toString();
  }
}
