package dev.dovetail.calculus.derive;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.fault.NearMiss;
import dev.dovetail.calculus.fault.Problem;
import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.fault.Way;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Regions;
import dev.dovetail.calculus.relation.Type;
import dev.dovetail.calculus.relation.Type.Base;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Derives one method: directly if it can be, else by splitting its sealed arguments. */
final class Dispatching {
  private static final int MOST_FAULTS = 20;

  private record Leaf(Use use, List<Candidate> selected) {}

  private record Arm(Body.Branch branch, List<Leaf> leaves) {}

  private final Nesting nesting;
  private final Calculus calculus;
  private final Scope scope;
  private final Use use;
  private final boolean optional;
  private final List<Fault> faults = new ArrayList<>();
  private final List<List<JavaType>> uncovered = new ArrayList<>();
  private final Set<NearMiss> nearMisses = new LinkedHashSet<>();

  private Dispatching(Nesting nesting, Scope scope, Use use) {
    this.nesting = nesting;
    this.calculus = nesting.calculus();
    this.scope = scope;
    this.use = use;
    this.optional = !use.goal().needsBody() && !StoredValue.givesFirstValue(use.goal());
  }

  /**
   * A method that has a body already keeps it, for all or some arguments, where nothing gives it.
   */
  static Outcome<Body> derive(Nesting nesting, Scope scope, String name, Method goal) {
    return new Dispatching(nesting, scope, new Use(name, goal, goal.parameterTypes())).derive();
  }

  private Outcome<Body> derive() {
    List<Candidate> candidates = withoutCoveredLayers(scope.candidates(use));
    Outcome<Body> direct = new Invocation(nesting, scope, use).derive(candidates);
    if (Lists.flatMap(use.arguments(), calculus.java().sealed()::cases).isEmpty()) {
      return orInherited(direct);
    }
    List<Type> arguments = Type.bases(use.arguments());
    List<Candidate> fitting =
        Lists.filter(candidates, c -> c.type().parameters().size() == arguments.size());
    Regions.Tree<Candidate> tree =
        new Regions<Candidate>(calculus, Candidate::type)
            .split(
                arguments,
                direct.faults().isEmpty() ? takersAndTheirBetters(fitting, arguments) : fitting);
    if (tree instanceof Regions.Region) {
      return orInherited(direct);
    }
    Body body = branch(tree, new ArrayList<>());
    if (!uncovered.isEmpty()) {
      faults.add(
          0, new Fault(List.of(use), new Problem.Missing(List.copyOf(nearMisses), uncovered)));
    }
    return !faults.isEmpty()
        ? new Outcome.Failed<>(faults.stream().limit(MOST_FAULTS).toList())
        : new Outcome.Derived<>(body.invokes().isEmpty() ? Body.Kept.INHERITED : body);
  }

  /**
   * Of layers with one signature only the highest can serve, so a tall stack is not compared pair
   * by pair.
   */
  private static List<Candidate> withoutCoveredLayers(List<Candidate> candidates) {
    Map<List<?>, Integer> tops = new HashMap<>();
    Predicate<Candidate> stacks = c -> c.isLayer() && c.form() == Offer.Form.PLAIN;
    Function<Candidate, List<?>> signature = c -> List.of(c.type().parameters(), c.type().result());
    for (Candidate layer : Lists.filter(candidates, stacks)) {
      tops.merge(signature.apply(layer), layer.level(), Math::max);
    }
    return tops.isEmpty()
        ? candidates
        : Lists.filter(
            candidates,
            c -> !stacks.test(c) || c.level() == requireNonNull(tops.get(signature.apply(c))));
  }

  /** A part that overrides another wins the cases that it takes, although the other takes all. */
  private List<Candidate> takersAndTheirBetters(List<Candidate> candidates, List<Type> arguments) {
    List<Candidate> takers =
        Lists.filter(candidates, c -> calculus.passing().accept(c.type(), arguments).isPresent());
    return Lists.filter(
        candidates,
        c -> Lists.any(takers, t -> t.equals(c) || c.outranks(t, nesting.precedence())));
  }

  private Outcome<Body> orInherited(Outcome<Body> outcome) {
    return optional
            && !outcome.faults().isEmpty()
            && outcome.faults().stream().allMatch(Fault::isMissing)
        ? new Outcome.Derived<>(Body.Kept.INHERITED)
        : outcome;
  }

  private Body branch(Regions.Tree<Candidate> tree, List<Leaf> leaves) {
    if (tree instanceof Regions.Region<Candidate> region) {
      return leaf(region, leaves);
    }
    Regions.Split<Candidate> split = (Regions.Split<Candidate>) tree;
    List<Arm> arms = new ArrayList<>();
    for (Regions.Case<Candidate> next : split.cases()) {
      List<Leaf> found = new ArrayList<>();
      Arm arm =
          new Arm(new Body.Branch(((Base) next.type()).java(), branch(next.then(), found)), found);
      // Where one value could take two branches, the one that should have it is tested first.
      int place =
          IntStream.range(0, arms.size())
              .filter(
                  i -> !rivals(arms.get(i), arm).isEmpty() && rivals(arm, arms.get(i)).isEmpty())
              .findFirst()
              .orElse(arms.size());
      arms.add(place, arm);
      leaves.addAll(found);
    }
    for (int j = 0; j < arms.size(); j++) {
      for (Arm earlier : arms.subList(0, j)) {
        rivals(earlier, arms.get(j)).forEach(pair -> faults.add(overlap(pair.get(0), pair.get(1))));
      }
    }
    return new Body.Dispatch(split.position(), Lists.map(arms, Arm::branch));
  }

  private Body leaf(Regions.Region<Candidate> region, List<Leaf> leaves) {
    List<JavaType> types = Lists.map(region.arguments(), type -> ((Base) type).java());
    Use narrowed = new Use(use.name(), use.goal(), types);
    Outcome<Body> outcome =
        orInherited(new Invocation(nesting, scope, narrowed).derive(region.functions()));
    for (Fault fault : outcome.faults()) {
      if (fault.path().size() == 1 && fault.problem() instanceof Problem.Missing missing) {
        uncovered.add(types);
        nearMisses.addAll(missing.nearMisses());
      } else {
        faults.add(fault);
      }
    }
    outcome
        .way()
        .ifPresent(
            body ->
                leaves.add(
                    new Leaf(
                        narrowed, body == Body.Kept.INHERITED ? List.of() : region.functions())));
    return outcome.way().orElse(Body.Kept.INHERITED);
  }

  /** Sibling classes never share a value, but a class may implement two open interfaces. */
  private boolean mayOverlap(JavaType one, JavaType other) {
    return Stream.of(one, other)
            .anyMatch(type -> type instanceof Declared d && d.is(Flag.INTERFACE))
        && !calculus.java().sealed().areDisjoint(one, other);
  }

  /** The pairs of leaves that one value could match, where the earlier has no claim to it. */
  private List<List<Leaf>> rivals(Arm earlier, Arm later) {
    if (!mayOverlap(earlier.branch().type(), later.branch().type())) {
      return List.of();
    }
    return earlier.leaves().stream()
        .flatMap(
            first ->
                later.leaves().stream()
                    .filter(second -> share(first, second) && !prevails(first, second))
                    .map(second -> List.of(first, second)))
        .limit(MOST_FAULTS)
        .toList();
  }

  private boolean share(Leaf first, Leaf second) {
    List<JavaType> left = first.use().arguments();
    List<JavaType> right = second.use().arguments();
    return IntStream.range(0, left.size())
        .noneMatch(i -> calculus.java().sealed().areDisjoint(left.get(i), right.get(i)));
  }

  /** Each method of the second either had its chance at the first, or is outranked there. */
  private boolean prevails(Leaf first, Leaf second) {
    List<Type> arguments = Type.bases(first.use().arguments());
    return second.selected().stream()
        .allMatch(
            other ->
                calculus.passing().accept(other.type(), arguments).isPresent()
                    || Lists.any(first.selected(), one -> one.beats(other, nesting.precedence())));
  }

  private Fault overlap(Leaf first, Leaf second) {
    List<Way> ways =
        Stream.concat(first.selected().stream(), second.selected().stream())
            .map(Candidate::way)
            .distinct()
            .toList();
    String note = "One value could match both " + first.use() + " and " + second.use() + ".";
    return new Fault(List.of(use), new Problem.Ambiguous(ways, note));
  }
}
