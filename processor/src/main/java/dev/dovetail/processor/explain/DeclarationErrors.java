package dev.dovetail.processor.explain;

import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.ClassDeclaration;
import java.util.List;

/** An annotation stands where it cannot. */
public final class DeclarationErrors {
  /** What keeps a {@code @Part} or {@code @Self} method from only naming a type. */
  public enum AccessorFault {
    BODY,
    PARAMETERS,
    TYPE_PARAMETERS,
    RESULT,
    OF_OBJECT
  }

  private DeclarationErrors() {}

  public static Message badAccessor(Method method, AccessorFault fault) {
    String mark = AnnotatedWith.part(method) ? "@Part" : "@Self";
    String what =
        switch (fault) {
          case BODY -> "has a body";
          case PARAMETERS -> "has parameters";
          case TYPE_PARAMETERS -> "has type parameters";
          case RESULT -> "returns " + method.result() + ", which is no class or interface";
          case OF_OBJECT -> "is a method of Object";
        };
    String type = method.result() instanceof Declared ? method.result().toString() : "T";
    return Message.of(
        Code.DECLARATION,
        mark + " " + method.head() + " " + what,
        "Declare it as: %s abstract %s %s();".formatted(mark, type, method.name()));
  }

  public static Message intersectionIsNoRecord(ClassDeclaration type) {
    return Message.of(
        Code.DECLARATION,
        "@Intersection goes on a record, and " + type.name().simple() + " is none",
        "Declare it as: @Intersection record "
            + type.name().simple()
            + "(int value, String text) {}");
  }

  public static Message annotatedHelper(Method method) {
    return Message.of(
        Code.DECLARATION,
        method.head() + " is private or static, so Dovetail's annotations do not apply to it",
        "Remove the modifier, or the annotation.");
  }

  public static Message selfInConstructor(ClassDeclaration type) {
    return Message.of(
        Code.DECLARATION,
        "@Self cannot mark a parameter of " + type.name().simple() + "'s constructor",
        "Declare a method in its place: @Self abstract T self();");
  }

  public static Message partOutsideComposition(ClassDeclaration type, Method method) {
    return Message.of(
        Code.DECLARATION,
        "@Part "
            + method.head()
            + " stands in "
            + type.name().simple()
            + ", which is no composition",
        "Mark " + type.name().simple() + " with @Compose.");
  }

  public static Message partAndSelf(Method method) {
    return Message.of(
        Code.DECLARATION, method.head() + " is marked both @Part and @Self", "Keep one of them.");
  }

  public static Message caseOutsideOperation(ClassDeclaration type, Method method) {
    return Message.of(
        Code.DECLARATION,
        "%s has %s, which only an operation's case can have"
            .formatted(
                method.head(),
                AnnotatedWith.otherwise(method) ? "@Otherwise" : "a @Self parameter"),
        "Mark "
            + type.name().simple()
            + " with @Operation(of = ..., over = ...), or remove the annotation.");
  }

  public static Message selfIsNotFirst(Method method) {
    return Message.of(
        Code.DECLARATION,
        "@Self marks a later parameter of " + method.head(),
        "Make the node the first parameter.");
  }

  public static Message cannotBeComposed(String name) {
    return Message.of(
        Code.DECLARATION,
        "@Compose cannot go on "
            + name
            + ": it goes on an interface, an abstract class, or a class that extends its generated class",
        "Declare it as: @Compose abstract class " + name);
  }

  public static Message sealedComposition(String name) {
    return Message.of(
        Code.DECLARATION,
        name + " is sealed, so no generated class can extend it",
        "Remove sealed and permits.");
  }

  public static Message composedOperation(String name) {
    return Message.of(
        Code.DECLARATION,
        name + " is marked both @Compose and @Operation",
        "To bundle operations, write @Trait @Compose({...}) on a class of its own.");
  }

  public static Message cannotBeTrait(ClassDeclaration type, String name) {
    return Message.of(
        Code.DECLARATION,
        "%s is %s, and a trait is a class or an interface"
            .formatted(name, type.is(Flag.ENUM) ? "an enum" : "an annotation type"),
        "Hand a composition a value of it as an object, such as: @Part abstract "
            + name
            + " value();");
  }

  public static Message sealedTrait(String name) {
    return Message.of(
        Code.DECLARATION,
        "the trait " + name + " is sealed, so no generated class can extend it",
        "Remove sealed and permits, or use one of its subclasses.");
  }

  public static Message innerClass(String name) {
    return Message.of(
        Code.DECLARATION,
        name + " is an inner class, which needs an enclosing instance",
        "Declare " + name + " static.");
  }

  public static Message privateClass(ClassDeclaration type, String name, ClassDeclaration hidden) {
    return Message.of(
        Code.INACCESSIBLE,
        "generated code cannot reach "
            + name
            + (hidden.equals(type) ? ", which" : ": " + hidden.name().simple())
            + " is private",
        "Remove private from " + hidden.name().simple() + ".");
  }

  public static Message noConstructor(String name, List<Method> open) {
    return Message.of(
        Code.DECLARATION,
        open.isEmpty()
            ? name + " has only private constructors"
            : name + " has several constructors, and none without parameters",
        open.isEmpty()
            ? "Remove private from one of them."
            : "Make all but one private, or add: " + name + "() { ... }");
  }

  public static Message cannotBeSignature(String name) {
    return Message.of(
        Code.DECLARATION,
        "@Signature goes on an interface with a type parameter for each sort, and "
            + name
            + " is none",
        "Declare it as: @Signature interface " + name + "<E> { E lit(int value); }");
  }

  public static Message returnsNoSort(String name, Method stray, List<JavaType> sorts) {
    return Message.of(
        Code.DECLARATION,
        "the constructor %s of the signature %s returns %s, which is no sort"
            .formatted(stray.head(), name, stray.result()),
        "Give it a default body, or declare it as: "
            + stray.with(sorts.get(0), stray.thrown()).declaration(stray.name())
            + ";");
  }
}
