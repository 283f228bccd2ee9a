package dev.dovetail.processor.plan;

import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.Selector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Spells {@code @Part} declarations that settle a conflict between two parts of a composition. */
final class Edits {
  private final Context context;
  private final Node composite;
  private final Settlement settlement;

  Edits(Context context, Node composite, Settlement settlement) {
    this.context = context;
    this.composite = composite;
    this.settlement = settlement;
  }

  /** The entry of the composition that brings the part. */
  Optional<Edge> edgeOf(Part part) {
    return composite.edges().stream().filter(edge -> edge.parts().contains(part)).findFirst();
  }

  /** The fix for a trait that the list brings, and a {@code @Part} method brings again. */
  Optional<String> listedTwice(Edge edge) {
    JavaType type = edge.node().part().type();
    return composite.edges().stream()
        .filter(other -> edge.accessor() == null && other.node().part().type().equals(type))
        .filter(other -> !other.node().isHandedIn() && other.settings().renamings().isEmpty())
        .flatMap(other -> Stream.ofNullable(other.accessor()))
        .findFirst()
        .map(
            accessor ->
                "%s is a part twice, as %s makes its own: take %s.class out of the @Compose list."
                    .formatted(
                        type, accessor.head(), edge.node().declaration().name().inPackage()));
  }

  /** Leaves the offers out, by the names that they have before this entry renames them. */
  String without(Edge edge, List<Offer> offers) {
    List<Offer> all = settlement.of(edge.node()).offers();
    Predicate<Offer> leaves =
        own ->
            offers.stream()
                .anyMatch(
                    o ->
                        o.part().equals(own.part())
                            && o.method().origin().equals(own.method().origin())
                            && (o.form() != Offer.Form.OTHERWISE || o.name().equals(own.name())));
    List<String> selectors =
        all.stream()
            .filter(leaves)
            .map(
                own ->
                    all.stream().filter(o -> o.name().equals(own.name())).allMatch(leaves)
                        ? own.name()
                        : own.head())
            .distinct()
            .toList();
    List<String> renamings =
        selectors.stream()
            .map(
                selector ->
                    renaming(
                        selector,
                        methodName(edge) + Words.capitalized(Selector.parse(selector).name())))
            .toList();
    String keepBoth =
        edge.node().nature() == Node.Nature.MIXIN || offers.get(0).form() != Offer.Form.PLAIN
            ? ""
            : "\nOr keep both, and declare the new name to call it. In place of without:\n  rename = "
                + array(renamings);
    return "Keep one: " + declaration(edge, selectors, List.of()) + moved(List.of(edge)) + keepBoth;
  }

  String overrides(Edge winner, Edge loser) {
    String named =
        loser.accessor() == null ? "\n  " + declaration(loser, List.of(), List.of()) : "";
    return "Let one win: "
        + declaration(winner, List.of(), List.of(methodName(loser)))
        + named
        + moved(List.of(winner, loser));
  }

  private static String moved(List<Edge> edges) {
    String listed =
        edges.stream()
            .filter(e -> e.accessor() == null)
            .map(e -> e.node().declaration().name().inPackage() + ".class")
            .collect(joining(" and "));
    boolean reorders =
        edges.stream()
            .filter(edge -> edge.accessor() == null)
            .flatMap(edge -> edge.node().flattened().stream())
            .anyMatch(node -> node.constructor() == null || node.constructor().arity() > 0);
    return listed.isEmpty()
        ? ""
        : "\nand take "
            + listed
            + " out of the @Compose list."
            + (reorders ? " Constructor arguments follow the new order of the parts." : "");
  }

  private String methodName(Edge edge) {
    Method accessor = edge.accessor();
    if (accessor != null) {
      return accessor.name();
    }
    // The name is unique among listed traits, so two of one simple name get different methods.
    String wish =
        Words.uncapitalized(
            Arrays.stream(edge.node().part().name().split("\\.", -1))
                .map(Words::capitalized)
                .collect(joining()));
    Predicate<String> isTaken =
        name ->
            context.members(composite.part().type()).stream().anyMatch(m -> m.name().equals(name))
                || composite.flattened().stream()
                    .flatMap(node -> node.offers().stream())
                    .anyMatch(o -> o.name().equals(name));
    return isTaken.test(wish) || SourceVersion.isKeyword(wish)
        ? Words.fresh(wish + "Part", isTaken)
        : wish;
  }

  private String declaration(Edge edge, List<String> moreWithout, List<String> moreOverrides) {
    Node node = edge.node();
    Method accessor = edge.accessor();
    Edge.Settings settings = edge.settings();
    // A listed class needs no @Trait, and glue may replace its methods; a live part allows neither.
    boolean ownMethods =
        accessor != null
            ? edge.showsOwnMethods()
            : !Declarations.isTrait(node.declaration())
                || !new PartAttributes(context, edge, settlement.of(node))
                    .replacedByGlueOf(composite)
                    .isEmpty();
    List<String> attributes = new ArrayList<>();
    if (ownMethods) {
      attributes.add("value = " + spell(node.declaration()) + ".class");
    } else if (node.nature() == Node.Nature.MIXIN) {
      attributes.add("mixin = true");
    }
    add(
        attributes,
        "without",
        Stream.concat(settings.without().stream(), moreWithout.stream()).map(Edits::quoted));
    add(attributes, "minus", settings.minus().stream().map(type -> spell(type) + ".class"));
    add(
        attributes,
        "overrides",
        Stream.concat(settings.overrides().stream(), moreOverrides.stream()).map(Edits::quoted));
    add(attributes, "rename", settings.renamings().stream().map(r -> renaming(r.from(), r.to())));
    String type =
        accessor != null
            ? accessor.result().toString()
            : ownMethods ? "Object" : spell(node.declaration());
    String list = attributes.isEmpty() ? "" : "(" + String.join(", ", attributes) + ")";
    return "@Part" + list + " abstract " + type + " " + methodName(edge) + "();";
  }

  private String spell(JavaClass type) {
    return type.name().packageName().equals(composite.declaration().name().packageName())
        ? type.name().inPackage()
        : type.name().toString();
  }

  private static void add(List<String> attributes, String name, Stream<String> values) {
    List<String> all = values.distinct().toList();
    if (!all.isEmpty()) {
      attributes.add(name + " = " + array(all));
    }
  }

  private static String array(List<String> values) {
    return values.size() == 1 ? values.get(0) : "{" + String.join(", ", values) + "}";
  }

  private static String renaming(String from, String to) {
    return "@Rename(from = %s, to = %s)".formatted(quoted(from), quoted(to));
  }

  private static String quoted(String text) {
    return '"' + text + '"';
  }
}
