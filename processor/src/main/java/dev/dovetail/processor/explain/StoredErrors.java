package dev.dovetail.processor.explain;

import dev.dovetail.Compose;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.Identifiers;
import dev.dovetail.processor.model.StoredField;
import java.util.List;

/** {@code @Stored} is misused, or a stored value cannot have one field. */
public final class StoredErrors {
  private StoredErrors() {}

  public static Message hasParameters(Method method) {
    boolean isSetter = method.arity() == 1 && method.result().equals(Primitive.VOID);
    String name = isSetter ? method.name().replaceFirst("^set(?=\\p{Lu})", "get") : method.name();
    return misuse(
        method,
        "has parameters",
        "Mark a getter, which has none: @Stored %s %s();"
            .formatted(
                isSetter
                    ? method.parameterTypes().get(0)
                    : method.result().equals(Primitive.VOID) ? "int" : method.result(),
                name));
  }

  public static Message isVoid(Method method) {
    return misuse(
        method,
        "is void",
        "Return the type of the value, such as: @Stored int " + method.name() + "();");
  }

  public static Message isGeneric(Method method) {
    return misuse(
        method, "has type parameters", "Move them to the interface: a field has one type.");
  }

  public static Message isOfObject(Method method) {
    return misuse(method, "is a method of Object", "Give the getter another name.");
  }

  public static Message markedTwice(Method method) {
    return misuse(
        method,
        "is marked " + (AnnotatedWith.part(method) ? "@Part" : "@Self") + " too",
        "Keep one of them.");
  }

  public static Message outsideInterface(Method method) {
    return misuse(
        method,
        "stands outside an interface",
        "Move it to one, or give a class a field: private %s %s;"
            .formatted(method.result(), method.name()));
  }

  private static Message misuse(Method method, String what, String fix) {
    return Message.of(
        Code.DECLARATION,
        "@Stored %s of %s %s".formatted(method.head(), ownerOf(method), what),
        fix);
  }

  public static Message setterOfAnotherType(Method getter, Method setter) {
    return Message.of(
        Code.DECLARATION,
        "the setter %s of %s must take the %s that @Stored %s returns"
            .formatted(setter.head(), ownerOf(setter), getter.result(), getter.head()),
        "Declare it as: void %s(%s %s);"
            .formatted(setter.name(), getter.result(), setter.parameters().get(0).name()));
  }

  public static Message unrelated(JavaClass holder, StoredValue value) {
    List<String> owners = Lists.map(value.declarations(), StoredErrors::ownerOf);
    return new Message(
        Code.CONFLICT,
        "in %s, %s each store %s"
            .formatted(holder.name().simple(), String.join(" and ", owners), value.getter().head()),
        Lists.map(value.declarations(), getter -> ownerOf(getter) + ": @Stored " + getter),
        "Rename one.\nOr let them share a field, in %s:\n  interface %s extends %s { @Stored %s; }"
            .formatted(
                anInterfaceOf(holder),
                String.join("And", owners),
                String.join(", ", owners),
                value.getter().declaration(value.getter().name())));
  }

  public static Message twoFirstValues(JavaClass holder, Method one, Method other) {
    return Message.of(
        Code.CONFLICT,
        "in %s, %s and %s each give the stored %s a first value"
            .formatted(holder.name().simple(), ownerOf(one), ownerOf(other), one.head()),
        "Choose, in %1$s:\n  interface %2$sAnd%3$s extends %2$s, %3$s { @Stored default %4$s { return %2$s.super.%5$s(); } }"
            .formatted(
                anInterfaceOf(holder),
                ownerOf(one),
                ownerOf(other),
                one.declaration(one.name()),
                one.name()));
  }

  /** A sort has no list of traits. */
  private static String anInterfaceOf(JavaClass holder) {
    return "an interface that "
        + holder.name().simple()
        + (ClassDeclaration.of(holder).has(Compose.class) ? " extends or lists" : " extends");
  }

  public static Message twoTypes(JavaClass holder, StoredField one, StoredField other) {
    Method getter = one.value().getter();
    return Message.of(
        Code.CONFLICT,
        "in %s, the stored %s of %s is %s to %s, and %s to %s"
            .formatted(
                holder.name().simple(),
                getter.head(),
                ownerOf(getter),
                getter.result(),
                one.source().name(),
                other.value().type(),
                other.source().name()),
        "Give both the same type, or give one a field of its own, such as: @Part(rename = @Rename(from = \"%s\", to = \"other%s\"))"
            .formatted(one.name(), Identifiers.capitalized(one.name())));
  }

  public static Message alsoOffered(JavaClass holder, Offer accessor, Offer rival) {
    return new Message(
        Code.CONFLICT,
        "in %s, %s defines %s, which is stored in %s"
            .formatted(
                holder.name().simple(), rival.part().name(), rival.head(), accessor.part().name()),
        List.of(
            rival.part().name() + ": " + rival.method(),
            accessor.part().name() + ": " + accessor.method()),
        (accessor.arity() == 0
                ? "Let %s implement %s, so that it keeps the value itself. Or leave"
                    .formatted(rival.part().type().erasure(), accessor.part().name())
                : "Leave")
            + " its method out, such as by: @Part(without = \"%s\")".formatted(rival.head()));
  }

  public static Message firstValueIsHidden(JavaClass holder, Method getter) {
    return Message.of(
        Code.INACCESSIBLE,
        "%s cannot reach the first value of %s, as a layer overrides the body in %s"
            .formatted(holder.name().simple(), getter.head(), ownerOf(getter)),
        "Add %s.class to the @Compose list.".formatted(getter.owner().name().inPackage()));
  }

  private static String ownerOf(Method method) {
    return method.owner().name().simple();
  }
}
