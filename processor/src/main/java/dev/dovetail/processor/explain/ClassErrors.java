package dev.dovetail.processor.explain;

import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.declared.ClassDeclaration;
import java.util.stream.Stream;

/** What is derived cannot be a Java class, or would be one that misbehaves. */
public final class ClassErrors {
  private ClassErrors() {}

  public static Message noRuntime(String name) {
    return Message.of(
        Code.INACCESSIBLE,
        "the code for " + name + " needs Dovetail's runtime library, which the compiler cannot see",
        "Add the dependency dev.dovetail:dovetail-runtime; in a module, also: requires"
            + " dev.dovetail.runtime;");
  }

  public static Message mixinConstructorThrows(Part part, JavaType thrown) {
    return Message.of(
        Code.THROWS,
        "the constructor of %s throws %s, which Mixin.bind does not allow"
            .formatted(part.name(), thrown),
        "Catch it in the constructor.");
  }

  public static Message notSerializable(String name, Part part, ClassDeclaration trait) {
    return Message.of(
        Code.DECLARATION,
        name + " is Serializable, but its part " + part.name() + " is not",
        "Let " + trait.name().simple() + " implement java.io.Serializable.");
  }

  public static Message sharedByClones(String name, Part part, boolean hasState) {
    return Message.of(
        Code.DECLARATION,
        "%s is Cloneable, but a clone would share its part %s, which %s"
            .formatted(name, part.name(), hasState ? "has state" : "keeps calling the original"),
        "Copy through a constructor, or make %s an interface with @Stored values. If sharing is meant: @SuppressWarnings(\"dovetail\")"
            .formatted(part.type().erasure()));
  }

  public static Message tooLarge(String name, String what) {
    return Message.of(
        Code.LIMIT,
        name + " needs " + what + ", a limit of the JVM",
        "Split it into smaller compositions.");
  }

  public static Message outOfBounds(Declared applied, JavaType argument, JavaType bound) {
    return Message.of(
        Code.DECLARATION,
        "in %s, %s is no %s".formatted(applied, argument, bound),
        "Let " + argument + " extend " + bound + ", or use a type that does.");
  }

  public static Message sameErasure(
      Declared type, Method method, String from, Method other, String otherFrom) {
    return Message.of(
        Code.CONFLICT,
        "%s from %s and %s from %s have the same erasure, so no %s can have both"
            .formatted(method.head(), from, other.head(), otherFrom, type),
        "Reach one of them through a view: move it to an interface View, and declare"
            + " @Self abstract View view();");
  }

  public static Message unrelated(Declared type, Method method) {
    String owners =
        Stream.concat(Stream.of(method.origin()), method.overridden().stream())
            .map(origin -> origin.owner().name().simple())
            .distinct()
            .collect(joining(" and "));
    return Message.of(
        Code.CONFLICT,
        "%s inherits %s from %s, and Java cannot make them one method"
            .formatted(type, method.head(), owners),
        "Declare it in %s, with a result that fits all: %s"
                .formatted(type.erasure(), method.declaration(method.name()))
            + "\nIf none does, reach one of the types through a @Self method.");
  }
}
