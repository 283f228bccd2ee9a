package dev.dovetail.processor.explain;

import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Adjustments;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.Selector;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Identifiers;
import dev.dovetail.processor.model.PartEntry;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.Settlement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Spells {@code @Part} declarations that settle a conflict between two parts of a composition. */
final class PartEdits {
  private final Context context;
  private final PartTree composite;
  private final Settlement settlement;

  PartEdits(Context context, PartTree composite, Settlement settlement) {
    this.context = context;
    this.composite = composite;
    this.settlement = settlement;
  }

  /** The entry of the composition that brings the part. */
  Optional<PartEntry> entryOf(Part part) {
    return composite.entries().stream().filter(entry -> entry.parts().contains(part)).findFirst();
  }

  /** The fix for a trait that the list brings, and a {@code @Part} method brings again. */
  Optional<String> listedTwice(PartEntry entry) {
    JavaType type = entry.tree().part().type();
    return composite.entries().stream()
        .filter(other -> entry.accessor() == null && other.tree().part().type().equals(type))
        .filter(other -> !other.tree().isHandedIn() && other.adjustments().renamings().isEmpty())
        .flatMap(other -> Stream.ofNullable(other.accessor()))
        .findFirst()
        .map(
            accessor ->
                "%s is a part twice, as %s makes its own: take %s.class out of the @Compose list."
                    .formatted(
                        type, accessor.head(), entry.tree().declaration().name().inPackage()));
  }

  /** Leaves the offers out, by the names that they have before this entry renames them. */
  String without(PartEntry entry, List<Offer> offers) {
    List<Offer> all = settlement.of(entry.tree()).offers();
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
                        methodName(entry)
                            + Identifiers.capitalized(Selector.parse(selector).name())))
            .toList();
    boolean isPlain =
        entry.adjustments().without().isEmpty() && entry.adjustments().renamings().isEmpty();
    boolean isRenamed =
        Lists.any(
            entry.adjustments().renamings(),
            r ->
                Lists.any(
                    offers,
                    offer -> Selector.parse(r.from()).name().equals(offer.method().name())));
    String keepBoth =
        isRenamed
                || entry.tree().nature() == PartTree.Nature.MIXIN
                || offers.get(0).form() != Offer.Form.PLAIN
            ? ""
            : "\nOr keep both, and declare the new name to call it"
                + (isPlain
                    ? ". In place of without:\n  rename = " + array(renamings)
                    : placed(
                        List.of(declaration(entry, List.of(), List.of(), renamings)),
                        List.of(entry)));
    return "Keep one"
        + placed(List.of(declaration(entry, selectors, List.of(), List.of())), List.of(entry))
        + keepBoth;
  }

  /**
   * A way out that keeps the part's method under another name, where the composition can spell
   * that.
   */
  String orRenamed(Part part, Method method) {
    List<String> renamings =
        List.of(renaming(method.name(), "own" + Identifiers.capitalized(method.name())));
    return entryOf(part)
        .filter(
            entry ->
                entry.tree().nature() != PartTree.Nature.MIXIN
                    && entry.adjustments().renamings().isEmpty())
        .map(
            entry ->
                "\nOr keep both methods"
                    + placed(
                        List.of(declaration(entry, List.of(), List.of(), renamings)),
                        List.of(entry)))
        .orElse("");
  }

  String overrides(PartEntry winner, PartEntry loser) {
    List<String> declarations =
        new ArrayList<>(
            List.of(declaration(winner, List.of(), List.of(methodName(loser)), List.of())));
    if (loser.accessor() == null) {
      declarations.add(declaration(loser, List.of(), List.of(), List.of()));
    }
    return "Let one win" + placed(declarations, List.of(winner, loser));
  }

  /** Ends a sentence with the declarations. A class with traits has them in a composite trait. */
  private String placed(List<String> declarations, List<PartEntry> entries) {
    if (!composite.declaration().extendsGenerated()) {
      return ": " + String.join("\n  ", declarations) + moved(entries, "");
    }
    String name =
        Identifiers.fresh(
            composite.declaration().name().simple() + "Parts", context.access()::hasClass);
    return ", in a composite trait:\n  @Trait @Compose abstract class %s { %s }"
            .formatted(name, String.join(" ", declarations))
        + moved(entries, "list " + name + ".class, and ");
  }

  private static String moved(List<PartEntry> entries, String first) {
    String listed =
        entries.stream()
            .filter(e -> e.accessor() == null)
            .map(e -> e.tree().declaration().name().inPackage() + ".class")
            .collect(joining(" and "));
    boolean reorders =
        entries.stream()
            .filter(entry -> entry.accessor() == null)
            .flatMap(entry -> entry.tree().flattened().stream())
            .anyMatch(tree -> tree.constructor() == null || tree.constructor().arity() > 0);
    return listed.isEmpty()
        ? ""
        : "\nand "
            + first
            + "take "
            + listed
            + " out of the @Compose list."
            + (reorders ? " Constructor arguments follow the new order of the parts." : "");
  }

  private String methodName(PartEntry entry) {
    Method accessor = entry.accessor();
    if (accessor != null) {
      return accessor.name();
    }
    // The name is unique among listed traits, so two of one simple name get different methods.
    String wish =
        Identifiers.uncapitalized(
            Arrays.stream(entry.tree().part().name().split("\\.", -1))
                .map(Identifiers::capitalized)
                .collect(joining()));
    Predicate<String> isTaken =
        name ->
            context.members(composite.part().type()).stream().anyMatch(m -> m.name().equals(name))
                || composite.flattened().stream()
                    .flatMap(tree -> tree.offers().stream())
                    .anyMatch(o -> o.name().equals(name));
    return isTaken.test(wish) || SourceVersion.isKeyword(wish)
        ? Identifiers.fresh(wish + "Part", isTaken)
        : wish;
  }

  private String declaration(
      PartEntry entry,
      List<String> moreWithout,
      List<String> moreOverrides,
      List<String> moreRenamings) {
    PartTree tree = entry.tree();
    Method accessor = entry.accessor();
    Adjustments settings = entry.adjustments();
    // A listed class needs no @Trait, and glue may replace its methods; a live part allows neither.
    boolean ownMethods =
        accessor != null
            ? entry.showsOwnMethods()
            : !tree.declaration().isTrait()
                || !entry.replacedByGlueOf(composite, settlement.of(tree), context).isEmpty();
    List<String> attributes = new ArrayList<>();
    if (ownMethods) {
      attributes.add("value = " + spell(tree.declaration()) + ".class");
    } else if (tree.nature() == PartTree.Nature.MIXIN) {
      attributes.add("mixin = true");
    }
    add(
        attributes,
        "without",
        Stream.concat(settings.without().stream(), moreWithout.stream()).map(PartEdits::quoted));
    add(attributes, "minus", settings.minus().stream().map(type -> spell(type) + ".class"));
    add(
        attributes,
        "overrides",
        Stream.concat(entry.overrides().stream(), moreOverrides.stream()).map(PartEdits::quoted));
    add(
        attributes,
        "rename",
        Stream.concat(
            settings.renamings().stream().map(r -> renaming(r.from(), r.to())),
            moreRenamings.stream()));
    String type =
        accessor != null
            ? accessor.result().toString()
            : ownMethods ? "Object" : spell(tree.declaration());
    String list = attributes.isEmpty() ? "" : "(" + String.join(", ", attributes) + ")";
    return "@Part" + list + " abstract " + type + " " + methodName(entry) + "();";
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
