package dev.dovetail.calculus.check;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.fault.Conflict;
import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.fault.Problem;
import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.Precedence;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks every two operands of a merge, on all that they offer. */
public final class MergeCheck {
  /** Enough to show what is wrong; a thousand copies of one trait have half a million pairs. */
  private static final int MOST_CONFLICTS = 200;

  /**
   * What the check found.
   *
   * @param limits pairs that could not be compared to the end
   */
  public record Findings(List<Conflict> conflicts, List<Fault> limits) {
    public boolean isEmpty() {
      return conflicts.isEmpty() && limits.isEmpty();
    }
  }

  private final Calculus calculus;
  private final Rule rule;
  private final List<Conflict> conflicts = new ArrayList<>();
  private final List<Fault> limits = new ArrayList<>();

  private MergeCheck(Calculus calculus, Rule rule) {
    this.calculus = calculus;
    this.rule = rule;
  }

  /**
   * Checks a settled merge.
   *
   * @param operands the parts of each operand; those of one operand are not compared again
   */
  public static Findings of(
      Calculus calculus, Rule rule, Merged merged, List<? extends Collection<Part>> operands) {
    Map<Part, BitSet> homes = new HashMap<>();
    for (int i = 0; i < operands.size(); i++) {
      for (Part part : operands.get(i)) {
        homes.computeIfAbsent(part, unused -> new BitSet()).set(i);
      }
    }
    MergeCheck check = new MergeCheck(calculus, rule);
    for (String name : rule == Rule.FIRST_WINS ? Set.<String>of() : merged.names()) {
      List<Offer> offers =
          merged.named(name).stream()
              .filter(offer -> homes.containsKey(offer.part()) && !offer.isOnRequest())
              .toList();
      check.pairs(offers, homes, merged.precedence());
    }
    return new Findings(List.copyOf(check.conflicts), List.copyOf(check.limits));
  }

  private void pairs(List<Offer> offers, Map<Part, BitSet> homes, Precedence precedence) {
    for (int j = 1; j < offers.size(); j++) {
      Offer right = offers.get(j);
      BitSet home = requireNonNull(homes.get(right.part()));
      for (Offer left : offers.subList(0, j)) {
        if (conflicts.size() + limits.size() < MOST_CONFLICTS
            && left.arity() == right.arity()
            && left.standsBeside(right)
            && !home.intersects(requireNonNull(homes.get(left.part())))
            && !precedence.wins(left.part(), right.part())
            && !precedence.wins(right.part(), left.part())) {
          compare(left, right);
        }
      }
    }
  }

  private void compare(Offer left, Offer right) {
    try {
      rule.clash(calculus, left.field(), right.field())
          .ifPresent(
              clash -> conflicts.add(new Conflict(left, right, clash, rule, others(left, right))));
    } catch (Limits.Exceeded exceeded) {
      Use use = new Use(left.name(), left.method(), left.parameterTypes());
      String what =
          "of " + left.part().name() + " and " + right.part().name() + " " + exceeded.what();
      limits.add(new Fault(List.of(use), new Problem.Limit(what)));
    }
  }

  private List<Rule> others(Offer left, Offer right) {
    return Arrays.stream(Rule.values()).filter(other -> accepts(other, left, right)).toList();
  }

  private boolean accepts(Rule other, Offer left, Offer right) {
    try {
      return other.clash(calculus, left.field(), right.field()).isEmpty();
    } catch (Limits.Exceeded undecided) {
      return false;
    }
  }
}
