package dev.dovetail.processor.explain;

import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.Identifiers;
import dev.dovetail.processor.model.Patterns;
import java.util.function.Predicate;

/** A signature's constructors cannot have the records that its patterns need. */
public final class PatternErrors {
  private PatternErrors() {}

  public static Message sameRecord(
      QualifiedName patterns, Method earlier, Method later, Predicate<String> isFree) {
    String wish =
        later.name()
            + (later.arity() == 0
                ? "Empty"
                : Identifiers.capitalized(later.parameters().get(later.arity() - 1).name()));
    return Message.of(
        Code.DECLARATION,
        "the constructors %s and %s would both be the record %s.%s"
            .formatted(
                earlier.head(),
                later.head(),
                patterns.simple(),
                Identifiers.capitalized(later.name())),
        rename(later, wish, isFree));
  }

  public static Message reservedRecord(
      QualifiedName patterns, String record, Method constructor, Predicate<String> isFree) {
    return Message.of(
        Code.DECLARATION,
        "the constructor %s would be the record %s.%s, which is the name of %s"
            .formatted(
                constructor.head(),
                patterns.simple(),
                record,
                record.equals(Patterns.OTHER)
                    ? "the record for nodes of other signatures"
                    : "the interface itself"),
        rename(constructor, constructor.name() + "Node", isFree));
  }

  private static String rename(Method constructor, String wish, Predicate<String> isFree) {
    return "Rename it in %s: %s;"
        .formatted(
            constructor.owner().name().simple(),
            constructor.declaration(Identifiers.fresh(wish, isFree.negate())));
  }

  public static Message reservedComponent(
      QualifiedName patterns, Method constructor, Method.Parameter parameter, String free) {
    return Message.of(
        Code.DECLARATION,
        "the parameter %s of %s would be a component of %s.%s, and no record may have one of that name"
            .formatted(
                parameter.name(),
                constructor.head(),
                patterns.simple(),
                Identifiers.capitalized(constructor.name())),
        "Rename the parameter: %s %s".formatted(parameter.type(), free));
  }

  public static Message hidesClass(QualifiedName patterns, JavaClass type) {
    String name = type.name().simpleNames().get(0);
    return Message.of(
        Code.DECLARATION,
        "the record %s.%s would hide the class %s, which is in the unnamed package and so has no other name"
            .formatted(patterns.simple(), name, name),
        "Put the classes in a package, or rename the class or the constructor.");
  }

  public static Message tooMany(ClassDeclaration signature, int most) {
    return Message.of(
        Code.LIMIT,
        "%s has over %d constructors, too many for patterns"
            .formatted(signature.name().simple(), most),
        "Ask for patterns on the smaller signatures that it is made of.");
  }
}
