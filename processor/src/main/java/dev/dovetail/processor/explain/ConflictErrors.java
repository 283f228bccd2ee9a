package dev.dovetail.processor.explain;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Conflict;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.fault.Messages;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Subtyping;
import dev.dovetail.calculus.relation.Type;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Identifiers;
import dev.dovetail.processor.model.PartEntry;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.Settlement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Reports the conflicts of one composition, each with an edit that settles its two parts whole. */
public final class ConflictErrors {
  private final Context context;
  private final PartTree composite;
  private final PartEdits edits;

  private ConflictErrors(Context context, PartTree composite, Settlement settlement) {
    this.context = context;
    this.composite = composite;
    this.edits = new PartEdits(context, composite, settlement);
  }

  public static void report(Context context, Settlement settlement) {
    for (Settlement.Clashes clashes : settlement.clashes()) {
      PartTree composite = clashes.composite();
      new ConflictErrors(context, composite, settlement).report(clashes.found().conflicts());
      clashes
          .found()
          .limits()
          .forEach(
              limit -> context.findings().add(composite.declaration().site(), Messages.of(limit)));
    }
  }

  private void report(List<Conflict> conflicts) {
    Map<List<Part>, List<Conflict>> byEntries = new LinkedHashMap<>();
    for (Conflict conflict : conflicts) {
      List<Part> entries =
          List.of(entryOf(conflict.left()).tree().part(), entryOf(conflict.right()).tree().part());
      byEntries.computeIfAbsent(entries, unused -> new ArrayList<>()).add(conflict);
    }
    for (List<Conflict> group : byEntries.values()) {
      String fix = fix(group);
      for (Conflict conflict : group) {
        Message message =
            Messages.of(conflict, head(conflict))
                .plus(twoStates(conflict))
                .plus(forgottenTraits(conflict))
                .withFix(
                    glue(conflict)
                            .map(
                                glue ->
                                    glue
                                        + "\nOr "
                                        + Identifiers.uncapitalized(fix.substring(0, 2))
                                        + fix.substring(2))
                            .orElse(fix)
                        + LayerErrors.stackingFix(context.calculus(), conflict));
        context.findings().add(composite.declaration().site(), message);
      }
    }
  }

  /** In a class with traits, the shortest way out is a method of its own. */
  private Optional<String> glue(Conflict conflict) {
    Offer left = conflict.left();
    Offer right = conflict.right();
    Method method = left.method();
    boolean replacesBoth =
        left.form() == Offer.Form.PLAIN
            && right.form() == Offer.Form.PLAIN
            && right.hasParametersOf(method)
            && context.hierarchy().isSubtype(method.result(), right.method().result())
            && !isFixed(left)
            && !isFixed(right);
    if (!composite.declaration().extendsGenerated()
        || !replacesBoth
        || !SourceVersion.isIdentifier(left.part().name())) {
      return Optional.empty();
    }
    return Optional.of(
        "Choose in %s: public %s { %ssuper%s().%s(%s); }"
            .formatted(
                composite.declaration().name().simple(),
                method.declaration(left.name()),
                method.result().equals(Primitive.VOID) ? "" : "return ",
                Identifiers.capitalized(left.part().name()),
                left.name(),
                String.join(", ", Lists.map(method.parameters(), Method.Parameter::name))));
  }

  private PartEntry entryOf(Offer offer) {
    return edits.entryOf(offer.part()).orElseThrow();
  }

  private String fix(List<Conflict> group) {
    List<Offer> lefts = group.stream().map(Conflict::left).toList();
    List<Offer> rights = group.stream().map(Conflict::right).toList();
    PartEntry left = entryOf(lefts.get(0));
    PartEntry right = entryOf(rights.get(0));
    Optional<String> twice = edits.listedTwice(left).or(() -> edits.listedTwice(right));
    if (twice.isPresent()) {
      return twice.get();
    } else if (areSpecialCases(lefts, rights)) {
      return edits.overrides(left, right);
    } else if (areSpecialCases(rights, lefts)) {
      return edits.overrides(right, left);
    }
    boolean rightOnlyInherits =
        lefts.get(0).method().overridden().contains(rights.get(0).method().origin());
    if (canGo(lefts, rights) && !(rightOnlyInherits && canGo(rights, lefts))) {
      return edits.without(left, lefts);
    } else if (canGo(rights, lefts)) {
      return edits.without(right, rights);
    } else if (lefts.stream().noneMatch(ConflictErrors::isFixed)) {
      return edits.overrides(right, left);
    } else if (rights.stream().noneMatch(ConflictErrors::isFixed)) {
      return edits.overrides(left, right);
    }
    return "Both are final, so neither can be replaced. Remove final from one, or give it another"
        + " name with @Part(rename = ...).";
  }

  /** A method for some of another's arguments is there to take them, so it must not be left out. */
  private boolean areSpecialCases(List<Offer> offers, List<Offer> others) {
    Subtyping subtyping = context.calculus().subtyping();
    return others.stream().noneMatch(ConflictErrors::isFixed)
        && IntStream.range(0, offers.size())
            .anyMatch(
                i -> {
                  Arrow narrow = offers.get(i).type();
                  Arrow wide = others.get(i).type();
                  return offers.get(i).form() == Offer.Form.PLAIN
                      && subtyping.accept(wide, narrow.parameters()).isPresent()
                      && subtyping.accept(narrow, wide.parameters()).isEmpty();
                });
  }

  /** Leaving methods out loses nothing if the others stand in for them. */
  private boolean canGo(List<Offer> offers, List<Offer> others) {
    Type remaining = Type.and(others.stream().map(Offer::field).toList());
    return offers.stream()
        .allMatch(
            offer ->
                !isFixed(offer) && context.calculus().subtyping().holds(remaining, offer.field()));
  }

  private static boolean isFixed(Offer offer) {
    return offer.part().role() == Part.Role.TRAIT
        && offer.form() == Offer.Form.PLAIN
        && PartTree.isFinal(offer.part(), offer.method());
  }

  /** The goal's own spelling of the method, where it has one that both offers serve. */
  private String head(Conflict conflict) {
    Subtyping passing = context.calculus().passing();
    return context.members(composite.part().type()).stream()
        .filter(goal -> goal.name().equals(conflict.left().name()))
        .filter(
            goal ->
                Stream.of(conflict.left(), conflict.right())
                    .allMatch(
                        o ->
                            passing
                                .accept(o.type(), Type.bases(goal.parameterTypes()))
                                .isPresent()))
        .map(Method::head)
        .findFirst()
        .orElse(conflict.left().head());
  }

  private static List<String> twoStates(Conflict conflict) {
    Method method = conflict.left().method();
    return method.origin().equals(conflict.right().method().origin())
            && conflict.left().part().role() == Part.Role.TRAIT
            && conflict.right().part().role() == Part.Role.TRAIT
        ? List.of(
            "Both have it from %1$s, and each part has its own %1$s. To share one, list %1$s in composite traits."
                .formatted(method.owner().name().simple()))
        : List.of();
  }

  private static List<String> forgottenTraits(Conflict conflict) {
    return Stream.of(conflict.left(), conflict.right())
        .filter(
            offer ->
                offer.part().role() == Part.Role.OBJECT
                    && offer.method().is(Flag.ABSTRACT)
                    && !offer.method().owner().is(Flag.INTERFACE))
        .map(
            offer ->
                offer.part().type().erasure()
                    + " has no @Trait, so it is an object to hand in, and offers its abstract"
                    + " methods too.")
        .distinct()
        .toList();
  }
}
