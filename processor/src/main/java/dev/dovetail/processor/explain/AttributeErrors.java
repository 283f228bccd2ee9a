package dev.dovetail.processor.explain;

import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.fault.Spelling;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Adjustments;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.Settlement;
import java.util.List;
import java.util.Optional;

/** Glue or an attribute of {@code @Part} replaces or names what it cannot. */
public final class AttributeErrors {
  private AttributeErrors() {}

  public static Message overridesUnknown(String name, List<String> others) {
    return Message.of(
        Code.DECLARATION,
        "overrides names \"" + name + "\", which is no @Part method",
        Spelling.nearest(name, others)
            .map(nearest -> "Did you mean \"" + nearest + "\"?")
            .orElse("Declare the other part as a @Part method, and name that method."));
  }

  public static Message withoutRequirement(String written, String owner) {
    return Message.of(
        Code.DECLARATION,
        "without names \"%s\", which %s requires and does not offer".formatted(written, owner),
        "Remove it: a requirement must be met.");
  }

  public static Message renamedTwice(Adjustments.Renaming renaming) {
    return Message.of(
        Code.DECLARATION, "rename names \"" + renaming.from() + "\" twice", "Keep one of them.");
  }

  public static Message replacesInheritedFinal(Call call, Method method) {
    return Message.of(
        Code.DECLARATION,
        "%s would replace %s, which is final in %s"
            .formatted(call.part().name(), method.head(), method.owner().name().simple()),
        "Remove final, or leave the part's method out by @Part's attribute without.");
  }

  public static Message overridesInCircle(List<String> cycle) {
    return Message.of(
        Code.DECLARATION,
        "overrides goes in a circle: " + String.join(" -> ", cycle) + " -> " + cycle.get(0),
        "Remove \"" + cycle.get(0) + "\" here.");
  }

  public static Message glueCallsItself(
      Context context, Part part, Method accessor, Method method) {
    Declared trait = (Declared) part.type();
    Optional<Declared> view =
        context.hierarchy().supertypes(trait).stream()
            .filter(
                type ->
                    type.is(Flag.INTERFACE)
                        && Lists.any(context.members(type), m -> m.name().equals(method.name())))
            .findFirst();
    String declaration =
        "@Part(%s.class) abstract %s %s();"
            .formatted(
                trait.declaration().name().inPackage(),
                view.map(Object::toString).orElse("Own"),
                accessor.name());
    return Message.of(
        Code.DECLARATION,
        "glue replaces %s of %s, so %s().%s(...) would call the glue again"
            .formatted(method.head(), part.name(), accessor.name(), method.name()),
        "Ask for the trait's own methods: "
            + declaration
            + (view.isPresent()
                ? ""
                : "\n  interface Own { " + method.declaration(method.name()) + "; }"));
  }

  public static Message replacesFinal(
      Context context, Settlement settlement, Part part, Definition replacement) {
    Method method = replacement.goal();
    String by =
        replacement.body().calls().stream()
            .map(call -> call.part().name())
            .filter(name -> !name.equals(part.name()))
            .distinct()
            .collect(joining(" and "));
    String closed = method.is(Flag.FINAL) ? method.head() : part.name();
    // With the method renamed, a layer would have nothing below it.
    boolean byLayer =
        Lists.any(
            settlement.of(settlement.root()).named(replacement.name()),
            offer ->
                offer.isLayer()
                    && !offer.part().equals(part)
                    && offer.part().role() == Part.Role.TRAIT);
    return Message.of(
        Code.DECLARATION,
        "%s replaces %s of %s, but %s is final, so the trait's own calls could not follow"
            .formatted(by, method.head(), part.name(), closed),
        "Remove final from "
            + closed
            + "."
            + (byLayer
                ? ""
                : new PartEdits(context, settlement.root(), settlement).orRenamed(part, method)));
  }
}
