package dev.dovetail.processor.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.derive.Derivation;
import dev.dovetail.calculus.derive.Outcome;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.fault.Problem;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.Stacking;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Type;
import dev.dovetail.calculus.relation.Type.Field;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.explain.AccessErrors;
import dev.dovetail.processor.explain.AttributeErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.PartEntry;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.Settlement;
import dev.dovetail.processor.settle.Diamonds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Derives what a trait's subclass defines: its requirements, its self type, its replaced methods.
 */
final class Bindings {
  private final Context context;
  private final Calculus calculus;
  private final Settlement settlement;
  private final Merged merged;
  private final Part whole;
  private final Derivation derivation;
  private final Function<Merged, Derivation> derivationOver;

  /**
   * Prepares the bindings.
   *
   * @param merged what the traits' own calls reach
   */
  Bindings(
      Context context,
      Settlement settlement,
      Merged merged,
      Part whole,
      Derivation derivation,
      Function<Merged, Derivation> derivationOver) {
    this.context = context;
    this.calculus = context.calculus();
    this.settlement = settlement;
    this.merged = merged;
    this.whole = whole;
    this.derivation = derivation;
    this.derivationOver = derivationOver;
  }

  List<Definition> of(PartTree trait) {
    Part part = trait.part();
    List<Definition> definitions = new ArrayList<>();
    Map<Method.Origin, Offer> offers = new HashMap<>();
    trait.offers().forEach(offer -> offers.put(offer.method().origin(), offer));
    List<Method> members = calculus.java().members().forSubclass((Declared) part.type());
    for (Method method : Lists.filter(members, m -> !AnnotatedWith.below(m))) {
      Offer offer = offers.get(method.origin());
      if (!context.access().canOverride(method)) {
        if (method.needsBody()) {
          context.findings().add(context.host().site(), AccessErrors.method(context, part, method));
        }
      } else if (method.needsBody()) {
        definitions.add(accessor(trait, method).orElseGet(() -> requirement(part, method)));
      } else if (offer != null) {
        rebound(offer)
            .filter(definition -> mayReplace(part, definition))
            .ifPresent(definitions::add);
      } else if (StoredValue.givesFirstValue(method)) {
        Optional.of(requirement(part, method))
            .filter(definition -> mayReplace(part, definition))
            .ifPresent(definitions::add);
      }
    }
    return definitions;
  }

  /** The definition of a {@code @Part} or {@code @Self} method of the tree. */
  Optional<Definition> accessor(PartTree tree, Method method) {
    if (AnnotatedWith.self(method)) {
      return Optional.of(Definition.returning(Definition.Purpose.SELF, method, self(method)));
    }
    return !AnnotatedWith.part(method)
        ? Optional.empty()
        : tree.entries().stream()
            .filter(entry -> entry.isNamed(method.name()))
            .findFirst()
            .map(
                entry ->
                    Definition.returning(
                        Definition.Purpose.ACCESSOR, method, part(entry, method.result())));
  }

  private Outcome<? extends Value> self(Method method) {
    JavaType type = method.result();
    if (context.hierarchy().isSubtype(whole.type(), type)) {
      return new Outcome.Derived<>(new Value.PartObject(whole));
    }
    return Derivation.canView(type)
        ? derivation.view((Declared) type)
        : Outcome.failed(new Problem.Missing(List.of(), List.of()));
  }

  private Outcome<? extends Value> part(PartEntry entry, JavaType type) {
    Part part = entry.tree().part();
    if (!entry.showsOwnMethods() || type.isObject()) {
      return new Outcome.Derived<>(new Value.PartObject(part));
    }
    Merged own = settlement.of(entry.tree());
    List<Method> required =
        Lists.filter(
            context.members(part.type()),
            m ->
                (m.needsBody() || StoredValue.givesFirstValue(m))
                    && !AnnotatedWith.below(m)
                    && context.access().canOverride(m)
                    && !Lists.any(own.named(m.name()), o -> o.hasParametersOf(m)));
    return derivationOver
        .apply(Merged.all(List.of(own, Merged.ofMethods(part, required))))
        .view((Declared) type);
  }

  private Definition requirement(Part part, Method method) {
    String name = settlement.nameOf(part, method);
    Outcome<Body> outcome =
        derivation.method(name, method, offer -> !isWiderOverload(calculus, offer, part, method));
    return new Definition(Definition.Purpose.REQUIREMENT, name, method, outcome);
  }

  /** A class's wider overload of its own abstract method usually calls it, so it cannot give it. */
  static boolean isWiderOverload(Calculus calculus, Offer offer, Part owner, Method method) {
    return offer.part().equals(owner)
        && offer.method().name().equals(method.name())
        && calculus.passing().accept(offer.type(), Type.bases(method.parameterTypes())).isPresent();
  }

  private Optional<Definition> rebound(Offer own) {
    Part part = own.part();
    Method method = own.method();
    String name = settlement.nameOf(part, method);
    List<Offer> rivals = merged.named(name);
    boolean stands =
        Lists.any(
            rivals,
            offer -> isSame(offer, own) && offer.type().result().equals(own.type().result()));
    if (stands
        && !Lists.any(
            rivals,
            rival ->
                merged.precedence().outranks(rival.part(), part)
                    || isOver(rival, own.named(name)))) {
      return Optional.empty();
    }
    Outcome<Body> outcome =
        own.form() == Offer.Form.PLAIN
            ? derivation.method(
                name, method, offer -> !offer.part().equals(part) || isSame(offer, own))
            : replacingCase(own, name, stands ? List.of() : rivals);
    boolean keepsOwn =
        outcome
            .way()
            .filter(body -> body.leaves().stream().allMatch(leaf -> runs(leaf, own)))
            .isPresent();
    return keepsOwn
        ? Optional.empty()
        : Optional.of(new Definition(Definition.Purpose.REBOUND, name, method, outcome));
  }

  private boolean isOver(Offer rival, Offer own) {
    return rival.isLayer() && !isSame(rival, own) && Stacking.meet(calculus, rival, own);
  }

  private static boolean isSame(Offer offer, Offer own) {
    return offer.part().equals(own.part()) && offer.method().origin().equals(own.method().origin());
  }

  /**
   * One case may call another directly; a case of the same form that replaces it takes that call.
   */
  private Outcome<Body> replacingCase(Offer own, String name, List<Offer> rivals) {
    String operation = ((Field) own.type().result()).label();
    List<Merged> replacements =
        rivals.stream()
            .filter(
                r ->
                    r.form() == Offer.Form.CASE
                        && own.form() == Offer.Form.CASE
                        && !r.part().equals(own.part()))
            .filter(
                r ->
                    ((Field) r.type().result()).label().equals(operation)
                        && Offer.takesNode(r.method()) == Offer.takesNode(own.method())
                        && r.isLayer() == own.isLayer())
            .map(r -> Merged.of(r.part(), List.of(Offer.of(r.part(), r.method()).named(name))))
            .toList();
    Outcome<Body> outcome =
        derivationOver.apply(Merged.all(replacements)).method(name, own.method(), offer -> true);
    return outcome.faults().isEmpty() && !PartTree.isFinal(own.part(), own.method())
        ? outcome
        : new Outcome.Derived<>(Body.Kept.INHERITED);
  }

  /** Whether the body comes to the trait's own method, or to a twin of it that is no layer. */
  private boolean runs(Body leaf, Offer own) {
    Part part = own.part();
    Method method = own.method();
    if (!(leaf instanceof Body.Invoke invoke)) {
      return true;
    } else if (!invoke.forwards()) {
      return false;
    }
    Call call = invoke.calls().get(0);
    return call.part().equals(part)
        ? call.method().origin().equals(method.origin())
        : call.part().role() == Part.Role.TRAIT
            && !own.isLayer()
            && Diamonds.areTwins(calculus, call.method(), method);
  }

  private boolean mayReplace(Part part, Definition definition) {
    Method method = definition.goal();
    if (!PartTree.isFinal(part, method) || !definition.outcome().faults().isEmpty()) {
      return true;
    }
    context
        .findings()
        .add(
            context.host().site(),
            AttributeErrors.replacesFinal(context, settlement, part, definition));
    return false;
  }
}
