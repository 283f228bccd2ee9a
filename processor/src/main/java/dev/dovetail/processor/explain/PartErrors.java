package dev.dovetail.processor.explain;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.Identifiers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Something cannot be a part, or not in the way that it is declared. */
public final class PartErrors {
  private PartErrors() {}

  public static Message compositionIsNoTrait(
      String name, Declared type, ClassDeclaration declaration) {
    return Message.of(
        Code.DECLARATION,
        name + " is a composition, not a trait",
        "Mark it @Trait to reuse its parts, or hand one in: @Part abstract %s %s();"
            .formatted(type, Identifiers.uncapitalized(declaration.name().simple())));
  }

  public static Message nestedTooDeep(ClassDeclaration host) {
    return Message.of(
        Code.LIMIT,
        host.name().simple() + " has composite traits nested over " + Limits.DEPTH + " deep",
        "List the inner parts directly.");
  }

  public static Message tooMany(ClassDeclaration host) {
    return Message.of(
        Code.LIMIT,
        host.name().simple() + " has over 1,000 parts",
        "Compose it from smaller compositions, handed in as objects.");
  }

  public static Message listsNoClass(ClassDeclaration composite, JavaType type) {
    return Message.of(
        Code.DECLARATION,
        composite.name().simple() + " lists " + type + ", and a trait is a class or an interface",
        "Remove it from the list.");
  }

  public static Message unsolvedTrait(
      ClassDeclaration composite, Declared generic, List<List<JavaType>> candidates) {
    String raw = generic.erasure().toString();
    String part =
        "@Part abstract %s %s();"
            .formatted(guessed(generic, candidates), Identifiers.uncapitalized(raw));
    String marked =
        ClassDeclaration.of(generic.declaration()).isTrait() ? "" : " and the class marked @Trait";
    return Message.of(
        Code.DECLARATION,
        "%s lists %s, which is generic, and %s"
            .formatted(composite.name().simple(), raw, unsolved(generic, candidates)),
        composite.extendsGenerated()
            ? "Declare it in a composite trait, with the arguments that you mean%s:\n  @Trait @Compose abstract class %sParts { %s }\nand list that, and take %s.class out of the @Compose list."
                .formatted(marked, composite.name().simple(), part, raw)
            : "Declare it as a method, with the arguments that you mean%s: %s\nand take %s.class out of the @Compose list."
                .formatted(marked, part, raw));
  }

  public static Message forgottenTrait(QualifiedName generated, Method accessor) {
    return Message.of(
        Code.DECLARATION,
        "%s has no @Trait, so %s is an object to hand to the constructor of %s"
            .formatted(accessor.result().erasure(), accessor.head(), generated.simple()),
        "To have it made, mark %s with @Trait. If an object is meant: @SuppressWarnings(\"dovetail\")"
            .formatted(accessor.result().erasure()));
  }

  /** The type with an argument that was found for each parameter, or else its bound. */
  static Declared guessed(Declared generic, List<List<JavaType>> candidates) {
    return Declared.of(
        generic.declaration(),
        IntStream.range(0, candidates.size())
            .mapToObj(
                i ->
                    candidates.get(i).stream()
                        .findFirst()
                        .orElse(generic.arguments().get(i).erasure()))
            .toList());
  }

  /** What is wrong with the type arguments that were found for each parameter. */
  static String unsolved(Declared generic, List<List<JavaType>> candidates) {
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < candidates.size(); i++) {
      TypeVariable variable = generic.variables().get(i);
      if (candidates.get(i).isEmpty()) {
        faults.add("nothing says what " + variable + " is");
      } else if (candidates.get(i).size() > 1) {
        faults.add(
            variable
                + " would be both "
                + String.join(" and ", Lists.map(candidates.get(i), Object::toString)));
      }
    }
    return String.join(", and ", faults);
  }

  public static Message mixinAttribute(Method method, JavaType type, boolean namesTrait) {
    return Message.of(
        Code.DECLARATION,
        "the mixin %s cannot have %s"
            .formatted(
                method.head(),
                namesTrait
                    ? "a trait class: it is handed in"
                    : "rename: its own calls could not follow"),
        "Declare it as: @Part(mixin = true) abstract " + type + " " + method.name() + "();");
  }

  public static Message rawTrait(Method method, JavaType type, Declared declared) {
    return Message.of(
        Code.DECLARATION,
        "the trait "
            + type
            + " of "
            + method.head()
            + " is raw or has a wildcard, so it cannot be made",
        "Give it a type for each parameter of " + declared.declaration().type() + ".");
  }

  public static Message minusNamesNoClass(JavaType type) {
    return Message.of(
        Code.DECLARATION,
        "minus names " + type + ", which has no methods",
        "Name a class or an interface.");
  }

  public static Message namesNoClass(JavaType named) {
    return Message.of(
        Code.DECLARATION,
        "@Part names " + named + ", and a trait is a class or an interface",
        "Name a trait, or none.");
  }

  public static Message viewIsNoInterface(Method accessor, JavaType named, JavaType view) {
    return Message.of(
        Code.DECLARATION,
        "%s shows the own methods of %s as %s, which is no interface that a class can implement"
            .formatted(accessor.head(), named, view),
        "Return an interface with the methods that glue calls, or Object if it calls none.");
  }

  public static Message viewLeavesArgumentsOpen(Declared generic, JavaType named, JavaType view) {
    return Message.of(
        Code.DECLARATION,
        "the type arguments of " + generic + " do not follow from " + view,
        "Return an interface that mentions them, or fix them in a subclass of " + named + ".");
  }

  public static Message mixinOffersNoInterface(
      ClassDeclaration trait, JavaType offered, boolean generic) {
    return Message.of(
        Code.DECLARATION,
        "the mixin of %s offers %s, %s"
            .formatted(
                trait.name().simple(),
                offered,
                generic ? "whose type arguments are not known" : "which is no open interface"),
        generic
            ? "Let " + trait.name().simple() + " implement " + offered + " with its type arguments."
            : "Name an interface with the methods that it offers.");
  }

  public static Message partOfItself(List<ClassDeclaration> cycle) {
    List<String> names = Lists.map(cycle, type -> type.name().simple());
    return Message.of(
        Code.DECLARATION,
        names.get(0)
            + " is a part of itself: "
            + String.join(" -> ", names)
            + " -> "
            + names.get(0),
        "Take one of these out of its composition.");
  }
}
