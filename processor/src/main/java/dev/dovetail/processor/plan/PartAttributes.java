package dev.dovetail.processor.plan;

import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.fault.Messages;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Selector;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Applies {@code without}, {@code minus} and {@code rename} to what one part offers. */
final class PartAttributes {
  private final Context context;
  private final Edge edge;
  private final Merged offered;
  private final String owner;

  PartAttributes(Context context, Edge edge, Merged offered) {
    this.context = context;
    this.edge = edge;
    this.offered = offered;
    this.owner = edge.node().part().name();
  }

  /** The name that {@code rename} gives to a method that is known by {@code name} so far. */
  String newName(String name, Method method) {
    return newName(name, selector -> selector.matches(name, method));
  }

  private String newName(String name, Predicate<Selector> matches) {
    return edge.settings().renamings().stream()
        .filter(renaming -> matches.test(Selector.parse(renaming.from())))
        .map(Edge.Renaming::to)
        .findFirst()
        .orElse(name);
  }

  Merged apply() {
    List<Selector> without = edge.settings().without().stream().map(Selector::parse).toList();
    Merged merged =
        offered.without(offer -> without.stream().anyMatch(selector -> selector.matches(offer)));
    for (JavaClass removed : edge.settings().minus()) {
      merged = merged.minus(context.calculus(), removed);
    }
    return merged.renamed(offer -> newName(offer.name(), selector -> selector.matches(offer)));
  }

  /**
   * Checks that each name matches something.
   *
   * @param requirements the abstract methods of the part's traits, under their names so far
   */
  void checkNames(List<Offer> requirements) {
    for (String written : edge.settings().without()) {
      if (!matchesAny(written, offered.offers()) && matchesAny(written, requirements)) {
        context
            .findings()
            .misuse(
                edge.site(),
                "without names \"%s\", which %s requires and does not offer"
                    .formatted(written, owner),
                "Remove it: a requirement must be met.");
      } else {
        checkName("without", written, offered.offers());
      }
    }
    List<Offer> all = Stream.concat(offered.offers().stream(), requirements.stream()).toList();
    Set<String> seen = new HashSet<>();
    for (Edge.Renaming renaming : edge.settings().renamings()) {
      checkName("rename", renaming.from(), all);
      if (!SourceVersion.isIdentifier(renaming.to()) || SourceVersion.isKeyword(renaming.to())) {
        context
            .findings()
            .misuse(
                edge.site(),
                "rename gives \"%s\" the name \"%s\", which no method can have"
                    .formatted(renaming.from(), renaming.to()),
                "Give a plain name, without parameters.");
      } else if (!seen.add(renaming.from())) {
        context
            .findings()
            .misuse(
                edge.site(), "rename names \"" + renaming.from() + "\" twice", "Keep one of them.");
      }
    }
  }

  private void checkName(String attribute, String written, List<Offer> known) {
    if (matchesAny(written, known)) {
      return;
    }
    Message message =
        edge.node().offers().stream()
            .filter(Selector.parse(written)::matches)
            .filter(offer -> !context.vantage().canCall(offer.method()))
            .findFirst()
            .map(hidden -> Unreachable.method(context, hidden.part(), hidden.method()))
            .orElseGet(
                () ->
                    Messages.unknownName(
                        attribute, written, owner, known.stream().map(Offer::head).toList()));
    context.findings().add(edge.site(), message);
  }

  private static boolean matchesAny(String written, List<Offer> offers) {
    return offers.stream().anyMatch(Selector.parse(written)::matches);
  }

  /** Glue that calls the live part's replaced method would call itself. */
  void checkForLoops(Node composite) {
    Method accessor = edge.accessor();
    if (accessor == null || edge.showsOwnMethods()) {
      return;
    }
    for (Method method : replacedByGlueOf(composite)) {
      Declared trait = (Declared) edge.node().part().type();
      Optional<Declared> view =
          context.hierarchy().supertypes(trait).stream()
              .filter(
                  type ->
                      type.is(Flag.INTERFACE)
                          && context.members(type).stream()
                              .anyMatch(m -> m.name().equals(method.name())))
              .findFirst();
      String declaration =
          "@Part(%s.class) abstract %s %s();"
              .formatted(
                  trait.declaration().name().inPackage(),
                  view.map(Object::toString).orElse("Own"),
                  accessor.name());
      context
          .findings()
          .misuse(
              edge.site(),
              "glue replaces %s of %s, so %s().%s(...) would call the glue again"
                  .formatted(method.head(), owner, accessor.name(), method.name()),
              "Ask for the trait's own methods: "
                  + declaration
                  + (view.isPresent()
                      ? ""
                      : "\n  interface Own { " + method.declaration(method.name()) + "; }"));
    }
  }

  /** The methods of the part's own type that are rebound to the composite's glue. */
  List<Method> replacedByGlueOf(Node composite) {
    if (edge.node().isHandedIn() || edge.node().nature() == Node.Nature.OPERATION) {
      return List.of();
    }
    List<Offer> glue = composite.offers().stream().filter(composite::isGlue).toList();
    return context.members(edge.node().part().type()).stream()
        .filter(
            m ->
                glue.stream()
                    .anyMatch(g -> g.name().equals(newName(m.name(), m)) && g.hasParametersOf(m)))
        .filter(m -> offered.named(m.name()).stream().anyMatch(offer -> offer.hasParametersOf(m)))
        .toList();
  }
}
