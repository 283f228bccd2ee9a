package dev.dovetail.processor.settle;

import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.processor.model.MethodNames;
import java.util.List;

/** Resolves what several traits have from one ancestor. */
public final class Diamonds {
  private final Calculus calculus;
  private final MethodNames names;

  Diamonds(Calculus calculus, MethodNames names) {
    this.calculus = calculus;
    this.names = names;
  }

  Merged resolve(Merged merged) {
    return merged.without(
        offer ->
            merged.named(offer.name()).stream()
                .anyMatch(
                    other ->
                        !other.part().equals(offer.part()) && displaces(merged, other, offer)));
  }

  private boolean displaces(Merged merged, Offer other, Offer offer) {
    if (!offer.standsBeside(other) && !(offer.isLayer() && other.isLayer())) {
      return false;
    } else if (merged.precedence().isGlueFor(other.part(), offer.part())) {
      // A composite's glue also wins over its parts where another route brings them.
      return !offer.isLayer() && offer.hasParametersOf(other.method());
    } else if (offer.isLayer() && offer.part().type().equals(other.part().type())) {
      return false; // A layer that is made twice is there twice.
    } else if (offer.part().role() != Part.Role.TRAIT || other.part().role() != Part.Role.TRAIT) {
      return false;
    } else if (other.method().overridden().contains(offer.method().origin())
        && !offer.method().origin().equals(other.method().origin())) {
      return covers(other, offer);
    }
    return other.part().id() < offer.part().id()
        && areTwins(calculus, other.method(), offer.method())
        && covers(other, offer)
        && covers(offer, other)
        && callAlike(offer, other);
  }

  /** A shared method behaves alike in both traits, unless one of them renames what it may call. */
  private boolean callAlike(Offer offer, Offer other) {
    return calculus.java().members().of(offer.method().owner().type()).stream()
        .allMatch(called -> namesOf(offer.part(), called).equals(namesOf(other.part(), called)));
  }

  private List<String> namesOf(Part part, Method inherited) {
    return calculus.java().members().named(part.type(), inherited.name()).stream()
        .filter(
            m ->
                m.origin().equals(inherited.origin())
                    || m.overridden().contains(inherited.origin()))
        .map(m -> names.of(part, m))
        .toList();
  }

  private boolean covers(Offer offer, Offer other) {
    return offer.type().equals(other.type())
        || calculus.subtyping().holds(offer.type(), other.type());
  }

  /** One declaration, which has no state of its own to be copied. */
  public static boolean areTwins(Calculus calculus, Method method, Method other) {
    return method.origin().equals(other.origin()) && !calculus.hierarchy().hasState(method.owner());
  }
}
