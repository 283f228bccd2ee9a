package dev.dovetail.runtime.internal.plan;

import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.derive.Derivation;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.runtime.internal.Rejection;
import dev.dovetail.runtime.internal.reflect.Supertypes;
import dev.dovetail.runtime.internal.reflect.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part without its object.
 *
 * @param types what the object is seen as: one type, or several interfaces
 * @param self for a mixin, what it needs of the whole
 */
public record Slot(String name, List<JavaType> types, @Nullable Declared self) {
  public static Slot object(JavaType type, Class<?> actual) {
    requireClass(type, "a part");
    if (!Types.erase(type).isAssignableFrom(actual)) {
      throw Rejection.of(
          Code.DECLARATION,
          "the part " + type + " is given an object of " + actual.getName() + ", which is none",
          "Name a type that the object has, from the same class loader.");
    }
    return new Slot(type.toString(), List.of(type), null);
  }

  public static Slot atPublicInterfaces(Class<?> actual) {
    List<JavaType> interfaces = actual.isArray() ? List.of() : Supertypes.publicInterfaces(actual);
    if (interfaces.isEmpty()) {
      throw Rejection.of(
          Code.DECLARATION,
          actual.getTypeName() + " implements no public interface, so it would offer nothing",
          "Name the type to merge it at: Merge.of(Type.class, part)");
    }
    String name =
        actual.isHidden() || actual.isAnonymousClass()
            ? interfaces.stream().map(Object::toString).collect(joining(" & "))
            : actual.getSimpleName();
    return new Slot(name, interfaces, null);
  }

  public static Slot mixin(JavaType self, JavaType offers) {
    requireClass(offers, "a part");
    if (!self.isObject() && !Derivation.canView(self)) {
      throw Rejection.of(
          Code.REQUIREMENT,
          "the mixin " + offers + " needs the whole to be a " + self + ", which no merge can be",
          "Make its self type an interface that is not sealed.");
    }
    return new Slot(offers.toString(), List.of(offers), (Declared) self);
  }

  static Declared requireClass(JavaType type, String role) {
    if (type instanceof Declared declared) {
      return declared;
    }
    throw Rejection.of(
        Code.DECLARATION,
        type + " has no methods, so it cannot be the type of " + role,
        "Name a class or an interface.");
  }

  /** Several interfaces are one type as the bounds of a variable, as in {@code T extends A & B}. */
  Part part(int id, String uniqueName) {
    JavaType type =
        types.size() == 1 ? types.get(0) : TypeVariable.declared(name, () -> types).use();
    return new Part(id, uniqueName, Part.Role.OBJECT, type);
  }
}
