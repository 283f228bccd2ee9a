package dev.dovetail.processor.model;

import dev.dovetail.Super;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.ClassDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A {@code @Super} method.
 *
 * @param below the marked method
 * @param layer the trait's own method that it stands below
 */
public record SuperMethod(Method below, Method layer) {
  /** The well-formed ones among the members of the type. */
  public static List<SuperMethod> of(Context context, JavaType type) {
    List<SuperMethod> found = new ArrayList<>();
    for (Method below : Lists.filter(context.members(type), AnnotatedWith::below)) {
      layerOf(context, type, below).ifPresent(layer -> found.add(new SuperMethod(below, layer)));
    }
    return found;
  }

  /** The name in the annotation; empty where none is written. */
  public static String layerName(Method below) {
    return String.join(
        "",
        ClassDeclaration.of(below.owner())
            .attributes(below, Super.class)
            .orElseThrow()
            .strings("value"));
  }

  /** The member of the type with that name and the marked method's parameter types. */
  public static Optional<Method> layerOf(Context context, JavaType type, Method below) {
    return context.calculus().java().members().named(type, layerName(below)).stream()
        .filter(method -> Members.sameParameters(method, below))
        .findFirst();
  }

  /**
   * The offers of a trait with its layers marked, less its {@code @Super} methods and first values.
   */
  public static List<Offer> layering(Context context, JavaType trait, List<Offer> offers) {
    List<Method.Origin> layers = Lists.map(of(context, trait), found -> found.layer().origin());
    return Lists.map(
        Lists.filter(
            offers,
            offer ->
                layers.contains(offer.method().origin())
                    || !(AnnotatedWith.below(offer.method())
                        || StoredValue.givesFirstValue(offer.method()))),
        offer -> layers.contains(offer.method().origin()) ? offer.at(Offer.FIRST_LAYER) : offer);
  }
}
