package dev.dovetail.processor.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.Derivation;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.GeneratedSuperclass;
import dev.dovetail.processor.explain.AccessErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.InheritedMethods;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.Settlement;
import dev.dovetail.processor.model.SuperMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Derives {@code @Super} methods: each from the offers below its layer, else from the superclass.
 */
final class Layers {
  /** The superclass serves only where no part does. */
  private static final int SUPERCLASS = Offer.OPEN_DEFAULT - 2;

  private final Context context;
  private final Settlement settlement;
  private final Declared extended;
  private final Merged merged;
  private final Derivation derivation;
  private final Function<Merged, Derivation> derivationOver;

  /**
   * Prepares the derivations.
   *
   * @param extended has the members that the generated class inherits
   * @param derivation that of the root's own merge
   */
  Layers(
      Context context,
      Settlement settlement,
      Declared extended,
      Derivation derivation,
      Function<Merged, Derivation> derivationOver) {
    this.context = context;
    this.settlement = settlement;
    this.merged = settlement.of(settlement.root());
    this.extended = extended;
    this.derivation = derivation;
    this.derivationOver = derivationOver;
  }

  /** One that has a body and nothing below it needs no definition. */
  List<Definition> of(Part part) {
    List<Definition> definitions = new ArrayList<>();
    for (SuperMethod method : SuperMethod.of(context, part.type())) {
      List<Method> hidden =
          Lists.filter(
              List.of(method.below(), method.layer()), m -> !context.access().canOverride(m));
      hidden.forEach(
          m ->
              context.findings().add(context.host().site(), AccessErrors.method(context, part, m)));
      if (hidden.isEmpty()) {
        definitions.add(define(part, method));
      }
    }
    return Lists.filter(
        definitions, d -> !d.outcome().way().equals(Optional.of(Body.Kept.INHERITED)));
  }

  /** The definition of the part's method, if that is a {@code @Super} method. */
  Optional<Definition> of(Part part, Method method) {
    return AnnotatedWith.below(method)
        ? of(part).stream().filter(d -> d.goal().origin().equals(method.origin())).findFirst()
        : Optional.empty();
  }

  private Definition define(Part part, SuperMethod method) {
    String name = settlement.nameOf(part, method.layer());
    Predicate<Offer> usable =
        isBelow(part, name, method.layer())
            .and(
                offer ->
                    !offer.part().equals(part) && !offer.part().equals(settlement.root().part()))
            .and(offer -> !offer.isOnRequest() || isRequested(name));
    Merged inherited = superclass(name);
    boolean served =
        Lists.any(
            Lists.concat(merged.named(name), inherited.offers()),
            offer -> usable.test(offer) && isMeantFor(method.below(), offer));
    Derivation from =
        inherited.offers().isEmpty()
            ? derivation
            : derivationOver.apply(Merged.all(List.of(merged, inherited)));
    return new Definition(
        Definition.Purpose.BELOW,
        name,
        method.below(),
        from.method(name, served ? method.below().with(Flag.ABSTRACT) : method.below(), usable));
  }

  /** A layer that is left out of the merge has below it what it would have had. */
  private Predicate<Offer> isBelow(Part part, String name, Method layer) {
    List<Offer> places =
        Lists.filter(merged.named(name), offer -> offer.isLayer() && offer.standsFor(layer));
    List<Offer> own = Lists.filter(places, offer -> offer.part().equals(part));
    if (places.isEmpty()) {
      return offer ->
          !offer.isLayer()
              || (offer.part().id() < part.id()
                  && !merged.precedence().isGlueFor(offer.part(), part));
    }
    int level = (own.isEmpty() ? places : own).get(0).level();
    return offer -> offer.level() < level;
  }

  /** Whether the goal asks for an object's {@code equals}, {@code hashCode} or {@code toString}. */
  private boolean isRequested(String name) {
    return Lists.any(
        context.calculus().java().members().named(settlement.root().part().type(), name),
        method -> method.is(Flag.ABSTRACT));
  }

  /** Such an offer must serve or be reported: a body may not run in its place. */
  private boolean isMeantFor(Method below, Offer offer) {
    JavaType result = offer.method().result();
    return offer.form() == Offer.Form.PLAIN
        && offer.hasParametersOf(below)
        && (context.hierarchy().isBelow(result, below.result())
            || context.hierarchy().isBelow(below.result(), result));
  }

  private Merged superclass(String name) {
    PartTree root = settlement.root();
    if (root.part().role() != Part.Role.COMPOSITION) {
      return Merged.EMPTY;
    }
    List<Method> inherited = new ArrayList<>();
    for (Offer offer : root.offers()) {
      if (offer.name().equals(name)
          && !offer.isLayer()
          && !root.isGlue(offer)
          && context.access().canOverride(offer.method())) {
        inherited.add(offer.method());
      }
    }
    JavaModel java = context.calculus().java();
    if (!Lists.any(
        java.members().named(extended, name),
        m ->
            m.isObjectMethod()
                && !(m.owner() instanceof GeneratedSuperclass)
                && !m.owner().is(Flag.INTERFACE))) {
      inherited.addAll(Lists.filter(java.objectMethods(), method -> method.name().equals(name)));
    }
    return Merged.ofMethods(InheritedMethods.part(extended), inherited)
        .leveled(offer -> SUPERCLASS);
  }
}
