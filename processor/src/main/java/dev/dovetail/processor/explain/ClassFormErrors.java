package dev.dovetail.processor.explain;

import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.fault.Messages;
import dev.dovetail.calculus.fault.Problem;
import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.fault.Way;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.GeneratedNames;
import dev.dovetail.processor.declared.WrittenSuperclass;
import java.util.List;
import java.util.Optional;

/** A class does not fit the generated class that it extends, or should extend. */
public final class ClassFormErrors {
  /** Why a class cannot be the {@code superclass}. */
  public enum SuperclassFault {
    NO_CLASS,
    CLOSED,
    CYCLIC,
    INNER,
    HIDDEN
  }

  private ClassFormErrors() {}

  private static String generated(ClassDeclaration host) {
    return GeneratedNames.of(host, false).simple();
  }

  private static String header(ClassDeclaration host) {
    String arguments =
        host.type().arguments().isEmpty()
            ? ""
            : "<" + JavaType.spell(host.type().arguments()) + ">";
    return "class " + host.type() + " extends " + generated(host) + arguments;
  }

  public static Message doesNotExtend(ClassDeclaration host, Optional<WrittenSuperclass> other) {
    String name = host.name().simple();
    String fix = "Declare it as: " + header(host);
    return other
        .map(
            parent ->
                Message.of(
                    Code.DECLARATION,
                    "%s extends %s, and a class with traits extends its generated class"
                        .formatted(name, parent.simpleName()),
                    fix
                        + "\nand put %1$s above that: @Compose(value = ..., superclass = %1$s.class)"
                            .formatted(parent.simpleName())))
        .orElseGet(
            () ->
                Message.of(
                    Code.DECLARATION,
                    "%s has traits, but does not extend its generated class %s"
                        .formatted(name, generated(host)),
                    fix
                        + (host.is(Flag.ABSTRACT)
                            ? ""
                            : "\nOr make it an interface or an abstract class, which %s then implements."
                                .formatted(generated(host)))));
  }

  public static Message compositeTrait(ClassDeclaration host) {
    return Message.of(
        Code.DECLARATION,
        host.name().simple()
            + " is a composite trait, so no class is generated for it to extend or to have a superclass",
        "Remove @Trait, or remove the generated class after extends and the superclass attribute.");
  }

  public static Message superclassOfInterface(ClassDeclaration host) {
    return Message.of(
        Code.DECLARATION,
        "superclass is for a class that extends its generated class, and "
            + host.name().simple()
            + " is an interface",
        "Remove superclass, or declare it as: " + header(host));
  }

  public static Message otherTypeArguments(ClassDeclaration host) {
    return Message.of(
        Code.DECLARATION,
        "%s must give %s its own type parameters, in their order, and no others"
            .formatted(host.name().simple(), generated(host)),
        "Declare it as: " + header(host));
  }

  public static Message badSuperclass(
      ClassDeclaration host, JavaType parent, SuperclassFault fault) {
    String start = "the superclass %s of %s ".formatted(parent, host.name().simple());
    return switch (fault) {
      case NO_CLASS ->
          Message.of(
              Code.DECLARATION,
              start + "is no class",
              "Remove superclass. An interface goes after implements, or in the list of traits.");
      case CLOSED ->
          Message.of(
              Code.DECLARATION,
              start + "cannot be extended",
              "Remove superclass, and list " + parent + ".class among the traits.");
      case CYCLIC ->
          Message.of(
              Code.DECLARATION,
              start + "is nested in it or extends it, which makes the inheritance cyclic",
              "Declare %s outside %s.".formatted(parent, host.name().simple()));
      case INNER ->
          Message.of(
              Code.DECLARATION,
              start + "is an inner class, which needs an enclosing instance",
              "Declare " + parent + " static.");
      case HIDDEN ->
          Message.of(
              Code.INACCESSIBLE,
              start + "cannot be named by a top-level class of its package",
              "Declare " + parent + " public.");
    };
  }

  public static Message unsolvedSuperclass(
      ClassDeclaration host, Declared generic, List<List<JavaType>> candidates) {
    return Message.of(
        Code.DECLARATION,
        "the superclass of %s is %s, and %s"
            .formatted(host.name().simple(), generic, PartErrors.unsolved(generic, candidates)),
        "Implement an interface of %s that names them, or fix them in a class between, such as: abstract class Base extends %s {}"
            .formatted(generic.erasure(), PartErrors.guessed(generic, candidates)));
  }

  public static Message noSuperConstructor(ClassDeclaration host, Declared parent) {
    return Message.of(
        Code.INACCESSIBLE,
        "%s has no constructor that %s could call".formatted(parent.erasure(), generated(host)),
        "Declare one of them protected.");
  }

  public static Message partMethod(ClassDeclaration host, Method method) {
    String name = host.name().simple();
    return Message.of(
        Code.DECLARATION,
        "@Part %s cannot stand in %s, which extends its generated class"
            .formatted(method.head(), name),
        "Move it, with its attributes, to a composite trait, and list %sParts.class:\n  @Trait @Compose abstract class %1$sParts { @Part abstract %s; }"
            .formatted(name, method.declaration(method.name())));
  }

  public static Message accessor(ClassDeclaration host, Method method) {
    boolean self = AnnotatedWith.self(method);
    return Message.of(
        Code.DECLARATION,
        "%s %s cannot stand in %s, which extends its generated class"
            .formatted(self ? "@Self" : "@Super", method.head(), host.name().simple()),
        self
            ? "Remove it: this is the whole."
            : "Remove it: a call on super runs what the traits give.");
  }

  public static Message unqualifiedMemberType(ClassDeclaration host, List<String> candidates) {
    return Message.of(
        Code.DECLARATION,
        "a method of %s names a member type that it inherits through %s, which does not exist yet"
            .formatted(host.name().simple(), generated(host)),
        "Qualify it, or import it: " + String.join(", or ", candidates));
  }

  /** Methods that the merge tells apart, and a Java class cannot. */
  public static Message cannotHoldBoth(ClassDeclaration host, List<Way> ways) {
    Method first = ways.get(0).route().get(0).source();
    Use use = new Use(first.name(), first, first.parameterTypes());
    String note =
        "One class cannot have both: they differ only in their results, or have one erasure.";
    return Messages.of(new Fault(List.of(use), new Problem.Ambiguous(ways, note)))
        .withFix(
            "Declare the one that %s has, in an interface that it implements: %s;"
                .formatted(host.name().simple(), first.declaration(first.name())));
  }

  public static Message staticInTheWay(Offer offer, Method helper) {
    return Message.of(
        Code.CONFLICT,
        "%s offers %s, which is static in the superclass %s"
            .formatted(offer.part().name(), offer.head(), helper.owner().name().simple()),
        "Rename one of them.");
  }

  public static Message doesNotOverride(Method own, Method generated) {
    return Message.of(
        Code.CONFLICT,
        "%s has the erasure of the traits' %s, but does not override it".formatted(own, generated),
        "Rename it, or declare it as: " + generated.restated());
  }
}
