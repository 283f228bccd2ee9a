package dev.dovetail.processor.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.fault.Conflict;
import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.fault.Problem;
import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.fault.Way;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Type;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.report.Answer.Contributor;
import dev.dovetail.processor.report.Answer.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the faults and the conflicts that bear on a wanted method. */
final class Failures {
  private static final int MOST_CASES = 8;

  /**
   * One thing that is wrong.
   *
   * @param path the methods that lead to it inside the result; empty if it is the method itself
   */
  record Failure(List<Use> path, Answer answer) {
    String label() {
      return path.stream().map(use -> "." + use).collect(joining());
    }
  }

  private final Calculus calculus;
  private final Contributors contributors;
  private final Map<String, List<Conflict>> conflicts;

  Failures(ClassPlan plan, Calculus calculus, Contributors contributors) {
    this.calculus = calculus;
    this.contributors = contributors;
    this.conflicts =
        plan.settlement().conflicts().stream().collect(groupingBy(c -> c.left().name()));
  }

  /** The derivation's faults, then the conflicts that it did not run into. */
  List<Failure> of(Definition definition) {
    List<Fault> faults = definition.outcome().faults();
    List<Failure> found = new ArrayList<>();
    for (Fault fault : faults) {
      // A self type's path starts inside the view, not at the method that returns it.
      boolean viewed =
          definition.purpose() == Definition.Purpose.SELF
              || definition.purpose() == Definition.Purpose.ACCESSOR;
      found.add(new Failure(fault.path().stream().skip(viewed ? 0 : 1).toList(), answer(fault)));
    }
    if (faults.stream().noneMatch(fault -> fault.problem() instanceof Problem.Ambiguous)) {
      conflicts.getOrDefault(definition.name(), List.of()).stream()
          .filter(c -> serves(c.left(), definition.goal()) && serves(c.right(), definition.goal()))
          .forEach(conflict -> found.add(new Failure(pathOf(conflict), answer(conflict))));
    }
    return found;
  }

  /** The first conflict that the offer is a side of. */
  Optional<Answer> clashOf(Offer offer) {
    return conflicts.getOrDefault(offer.name(), List.of()).stream()
        .filter(conflict -> conflict.left().equals(offer) || conflict.right().equals(offer))
        .findFirst()
        .map(this::answer);
  }

  private boolean serves(Offer offer, Method goal) {
    return calculus.passing().accept(offer.type(), Type.bases(goal.parameterTypes())).isPresent();
  }

  private static List<Use> pathOf(Conflict conflict) {
    return conflict.clash().path().stream()
        .skip(1)
        .map(
            step -> {
              Method method = step.left().source();
              // A case's method takes the constructor's parameters before the operation's.
              int skipped = method.arity() - step.left().parameters().size();
              return new Use(
                  step.name(), method, method.parameterTypes().subList(skipped, method.arity()));
            })
        .toList();
  }

  private Answer answer(Conflict conflict) {
    List<Contributor> sides =
        Stream.of(conflict.left(), conflict.right())
            .map(offer -> contributors.of(offer.part(), offer.method()))
            .toList();
    return new Answer(Status.CLASH, sides, "").brief();
  }

  private Answer answer(Fault fault) {
    if (fault.problem() instanceof Problem.Missing missing) {
      return new Answer(Status.MISSING, List.of(), uncovered(missing.uncovered()));
    } else if (fault.problem() instanceof Problem.Ambiguous ambiguous) {
      List<Contributor> ways = ambiguous.ways().stream().map(this::contributor).toList();
      Answer clash = new Answer(Status.CLASH, ways, ambiguous.note());
      return clash.brief().contributors().size() < ways.size() ? clash : clash.brief();
    } else if (fault.problem() instanceof Problem.Throws thrown) {
      return new Answer(
              Status.THROWS, List.of(contributor(thrown.way())), thrown.exception().toString())
          .brief();
    }
    return new Answer(Status.LIMIT, List.of(), ((Problem.Limit) fault.problem()).what());
  }

  private Contributor contributor(Way way) {
    return contributors.of(way.part(), way.route().get(0).source());
  }

  private static String uncovered(List<List<JavaType>> cases) {
    String more = cases.size() > MOST_CASES ? " and " + (cases.size() - MOST_CASES) + " more" : "";
    return cases.isEmpty()
        ? ""
        : cases.stream()
            .limit(MOST_CASES)
            .map(types -> "(" + JavaType.spell(types) + ")")
            .collect(joining(", ", "for ", more));
  }
}
