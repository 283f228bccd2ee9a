package dev.dovetail.processor.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Derivation;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.Settlement;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Sends a trait's calls through the methods of the generated superclass, where a subclass may
 * override those.
 */
final class SubclassBindings {
  private final Bindings direct;
  private final Bindings throughWhole;

  /**
   * Prepares the bindings.
   *
   * @param merged what the traits' calls would reach, were the class final
   * @param methods those of the generated class
   */
  SubclassBindings(
      Context context,
      Settlement settlement,
      Merged merged,
      List<Definition> methods,
      Function<Merged, Derivation> over) {
    Part whole = settlement.root().part();
    // The class's own methods are in the merge already, and calls of those are guarded.
    List<Definition> overridable =
        Lists.filter(methods, d -> context.host().glueFor(d.goal()).isEmpty());
    Merged entries =
        Merged.ofMethods(whole, Lists.map(overridable, d -> d.goal().without(Flag.ABSTRACT)));
    Set<Method.Origin> forwarders = new HashSet<>();
    Lists.filter(overridable, d -> d.forwardedCall().isPresent())
        .forEach(d -> forwarders.add(d.goal().origin()));
    Merged rest =
        merged.without(
            offer ->
                offer.form() == Offer.Form.PLAIN
                    && Lists.any(
                        entries.named(offer.name()),
                        entry ->
                            forwarders.contains(entry.method().origin())
                                && offer.hasParametersOf(entry.method())
                                && context
                                    .calculus()
                                    .subtyping()
                                    .holds(entry.type(), offer.type())));
    Merged late = Merged.all(List.of(entries, rest));
    this.direct = new Bindings(context, settlement, merged, whole, over.apply(merged), over);
    this.throughWhole =
        new Bindings(context.withoutFindings(), settlement, late, whole, over.apply(late), over);
  }

  /**
   * The direct bindings decide what is a fault. Where the whole has a method for one, that is
   * called.
   */
  List<Definition> of(PartTree trait) {
    Map<Method.Origin, Definition> definitions = new LinkedHashMap<>();
    direct.of(trait).forEach(definition -> definitions.put(definition.goal().origin(), definition));
    for (Definition late :
        Lists.filter(throughWhole.of(trait), d -> d.outcome().faults().isEmpty())) {
      Definition known = definitions.get(late.goal().origin());
      if (known == null) {
        definitions.put(
            late.goal().origin(),
            new Definition(
                Definition.Purpose.OVERRIDABLE, late.name(), late.goal(), late.outcome()));
      } else if (known.outcome().faults().isEmpty()) {
        definitions.put(late.goal().origin(), late);
      }
    }
    return List.copyOf(definitions.values());
  }
}
