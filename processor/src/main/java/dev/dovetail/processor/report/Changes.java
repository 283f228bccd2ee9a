package dev.dovetail.processor.report;

import static java.util.stream.Collectors.groupingBy;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.Implementation;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Adjustments;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.Precedence;
import dev.dovetail.calculus.merge.Selector;
import dev.dovetail.calculus.relation.Type;
import dev.dovetail.processor.declared.Access;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.HeldPart;
import dev.dovetail.processor.model.PartEntry;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.report.Page.Change;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Compares what each part offers with what the settled merge holds and the goal uses. The merge
 * says what changed; the attributes and the precedence are read only to say why.
 */
final class Changes {
  private record Key(Part part, Method.Origin method) {
    static Key of(Offer offer) {
      return new Key(offer.part(), offer.method().origin());
    }
  }

  /**
   * What the attributes above a part do to one of its methods.
   *
   * @param without the {@code without} that names it, or empty
   * @param minus each {@code minus} that it passes, or empty
   */
  private record Fate(Offer renamed, String renamedBy, String without, String minus) {}

  private record Effect(String what, Answer cause) {}

  private final ClassPlan plan;
  private final Contributors contributors;
  private final Failures failures;
  private final Access access;
  private final Map<Key, List<Offer>> settled;
  private final Set<Key> called = new HashSet<>();
  private final Set<Method.Origin> kept = new HashSet<>();
  private final Set<String> failedNames = new HashSet<>();
  private final Set<Part> visited = new HashSet<>();
  private final Deque<PartEntry> innermostFirst = new ArrayDeque<>();
  private final List<Change> changes = new ArrayList<>();

  private Changes(ClassPlan plan, Contributors contributors, Failures failures, Access access) {
    this.plan = plan;
    this.contributors = contributors;
    this.failures = failures;
    this.access = access;
    this.settled = plan.merged().offers().stream().collect(groupingBy(Key::of));
  }

  static List<Change> of(
      ClassPlan plan, Goal goal, Contributors contributors, Failures failures, Access access) {
    Changes found = new Changes(plan, contributors, failures, access);
    found.readUses(goal);
    found.visit(plan.root());
    return List.copyOf(found.changes);
  }

  private void readUses(Goal goal) {
    for (Method method : goal.methods()) {
      Optional<Definition> definition = goal.definitionOf(method);
      if (definition.isEmpty()) {
        kept.add(method.origin());
      } else if (!failures.of(definition.get()).isEmpty()) {
        failedNames.add(method.name());
      }
    }
    List<Body> bodies =
        Lists.concat(plan.methods(), Lists.flatMap(plan.parts(), HeldPart::needs)).stream()
            .filter(d -> !d.purpose().isPrecaution())
            .flatMap(d -> d.outcome().way().stream())
            .toList();
    Stream<Body> nested =
        plan.derivedClasses().reachableFrom(Lists.flatMap(bodies, Body::allValues)).stream()
            .flatMap(id -> plan.derivedClasses().get(id).methods().stream())
            .map(Implementation::body);
    Stream.concat(bodies.stream(), nested)
        .flatMap(body -> body.invokes().stream())
        .flatMap(invoke -> invoke.calls().stream())
        .forEach(call -> called.add(new Key(call.part(), call.method().origin())));
  }

  private void visit(PartTree tree) {
    if (!visited.add(tree.part())) {
      return;
    }
    Predicate<Method> reaches = tree.isHandedIn() ? access::canCall : access::canOverride;
    Map<Effect, List<String>> methods = new LinkedHashMap<>();
    for (Offer offer : tree.offers()) {
      for (Effect effect : reaches.test(offer.method()) ? effectsOn(offer) : List.<Effect>of()) {
        methods.computeIfAbsent(effect, unused -> new ArrayList<>()).add(offer.head());
      }
    }
    String part = tree.part().name();
    methods.forEach(
        (effect, heads) ->
            changes.add(new Change(part, List.copyOf(heads), effect.what(), effect.cause())));
    for (PartEntry entry : tree.entries()) {
      innermostFirst.push(entry);
      visit(entry.tree());
      innermostFirst.pop();
    }
  }

  private List<Effect> effectsOn(Offer own) {
    Fate fate = fateOf(own);
    // One @Otherwise method stands behind many offers.
    List<Offer> left =
        own.form() == Offer.Form.OTHERWISE
            ? plan.merged().named(fate.renamed().name()).stream()
                .filter(offer -> Key.of(offer).equals(Key.of(own)))
                .filter(offer -> offer.parameterTypes().equals(own.parameterTypes()))
                .toList()
            : settled.getOrDefault(Key.of(own), List.of());
    if (left.isEmpty()) {
      return own.isOnRequest() && fate.without().isEmpty()
          ? List.of()
          : List.of(loss(own, fate, ""));
    }
    List<Effect> found = new ArrayList<>();
    for (Offer offer : left) {
      if (!offer.name().equals(own.name())) {
        found.add(new Effect("renamed to " + offer.name(), Answer.saying(fate.renamedBy())));
      }
      if (!offer.type().equals(own.type())) {
        found.add(loss(own, fate, "partly "));
      }
      if (isHidden(offer)) {
        found.add(
            new Effect(
                "hidden", failures.clashOf(offer).orElse(Answer.saying("no goal method uses it"))));
      }
    }
    return found;
  }

  private boolean isHidden(Offer offer) {
    return !offer.part().equals(plan.whole())
        && !offer.isOnRequest()
        && !called.contains(Key.of(offer))
        && !kept.contains(offer.method().origin())
        && !failedNames.contains(offer.name());
  }

  private Fate fateOf(Offer own) {
    Offer offer = own;
    List<String> renamedBy = new ArrayList<>();
    List<String> minus = new ArrayList<>();
    String without = "";
    for (PartEntry entry : innermostFirst) {
      Method accessor = entry.accessor();
      if (accessor == null || !without.isEmpty()) {
        continue;
      }
      String on = " on " + accessor.head();
      Offer before = offer;
      without =
          entry.adjustments().without().stream()
              .filter(written -> Selector.parse(written).matches(before))
              .findFirst()
              .map(written -> "without = \"" + written + "\"" + on)
              .orElse("");
      entry
          .adjustments()
          .minus()
          .forEach(type -> minus.add("minus = " + type.name().simple() + on));
      for (Adjustments.Renaming renaming : entry.adjustments().renamings()) {
        if (Selector.parse(renaming.from()).matches(before)) {
          offer = before.named(renaming.to());
          renamedBy.add("rename" + on);
          break;
        }
      }
    }
    return new Fate(offer, String.join(", ", renamedBy), without, String.join(", ", minus));
  }

  /** Why the method, or some of its result, is not in the merge. */
  private Effect loss(Offer own, Fate fate, String extent) {
    if (!fate.without().isEmpty()) {
      return new Effect(extent + "left out", Answer.saying(fate.without()));
    }
    Precedence precedence = plan.merged().precedence();
    Method.Origin origin = own.method().origin();
    List<Offer> rivals =
        plan.merged().named(fate.renamed().name()).stream()
            .filter(rival -> !rival.part().equals(own.part()) && rival.arity() == own.arity())
            .filter(rival -> mayMeet(rival, own))
            .toList();
    Function<Predicate<Offer>, Optional<Answer>> by = test -> winners(rivals, own, test);
    Optional<Answer> winner =
        by.apply(r -> precedence.isGlueFor(r.part(), own.part()) && own.hasParametersOf(r.method()))
            .or(
                () ->
                    by.apply(rival -> precedence.outranks(rival.part(), own.part()))
                        .map(answer -> answer.noting("which takes precedence")))
            .or(
                () ->
                    by.apply(rival -> rival.method().overridden().contains(origin))
                        .map(answer -> answer.noting("which overrides it")));
    if (winner.isPresent()) {
      return new Effect(extent + "replaced", winner.get());
    } else if (!fate.minus().isEmpty()) {
      return new Effect(extent + "left out", Answer.saying(fate.minus()));
    }
    // A method that the composition inherits gives way to a part's, even to the same declaration.
    return by.apply(rival -> rival.method().origin().equals(origin))
        .filter(unused -> !own.part().equals(plan.whole()))
        .map(twin -> new Effect("shared", twin.noting("which has the same declaration")))
        .orElseGet(
            () ->
                new Effect(
                    extent + "replaced",
                    by.apply(rival -> true).orElse(Answer.saying("by a method that is left out"))));
  }

  /** Cases of different operations share a name and a signature, but never a cell. */
  private static boolean mayMeet(Offer one, Offer other) {
    return !(one.type().result() instanceof Type.Field first
            && other.type().result() instanceof Type.Field second)
        || first.label().equals(second.label());
  }

  /** The rivals that pass the test; of several overloads, those with the same parameters. */
  private Optional<Answer> winners(List<Offer> rivals, Offer own, Predicate<Offer> test) {
    List<Offer> passing = rivals.stream().filter(test).toList();
    List<Offer> alike =
        passing.stream().filter(r -> r.parameterTypes().equals(own.parameterTypes())).toList();
    return Optional.of(alike.isEmpty() ? passing : alike)
        .filter(offers -> !offers.isEmpty())
        .map(offers -> offers.stream().map(o -> contributors.of(o.part(), o.method())).toList())
        .map(parts -> Answer.from(parts).brief());
  }
}
