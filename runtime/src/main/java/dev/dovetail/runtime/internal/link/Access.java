package dev.dovetail.runtime.internal.link;

import static java.lang.invoke.MethodType.methodType;

import dev.dovetail.calculus.fault.Code;
import dev.dovetail.runtime.internal.Rejection;
import dev.dovetail.runtime.internal.reflect.Types;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Optional;

/** Gets handles for the members that a linked class cannot call by name. */
final class Access {
  private Access() {}

  /**
   * A handle that calls the method.
   *
   * @param declarations the method, then those that it overrides: any of them reaches it
   * @param receivers classes that the receiver is known to have
   */
  static MethodHandle method(
      List<java.lang.reflect.Method> declarations, List<Class<?>> receivers) {
    java.lang.reflect.Method method = declarations.get(0);
    try {
      // Unlike a search by name, unreflect puts no constraints on Dovetail's own class loader.
      for (java.lang.reflect.Method declaration : declarations) {
        if (declaration.trySetAccessible()) {
          return MethodHandles.lookup().unreflect(declaration).asFixedArity();
        }
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("Cannot call " + method, e);
    }
    return receivers.stream()
        .flatMap(receiver -> inherited(method, receiver).stream())
        .findFirst()
        .orElseThrow(
            () ->
                denied(
                    method.getDeclaringClass().getName()
                        + "."
                        + method.getName()
                        + " cannot be called",
                    method.getDeclaringClass()));
  }

  /** A public type makes public the methods that it inherits from one that is not. */
  private static Optional<MethodHandle> inherited(
      java.lang.reflect.Method method, Class<?> receiver) {
    try {
      MethodType type = methodType(method.getReturnType(), method.getParameterTypes());
      return Optional.of(
          MethodHandles.publicLookup()
              .findVirtual(receiver, method.getName(), type)
              .asFixedArity());
    } catch (ReflectiveOperationException denied) {
      return Optional.empty();
    }
  }

  static MethodHandle constructor(Constructor<?> constructor) {
    Class<?> owner = constructor.getDeclaringClass();
    if (!constructor.trySetAccessible()) {
      throw denied(owner.getName() + " cannot be made", owner);
    }
    try {
      return MethodHandles.lookup().unreflectConstructor(constructor).asFixedArity();
    } catch (IllegalAccessException e) {
      throw new LinkageError("Cannot call " + constructor, e);
    }
  }

  /** The fault for something that takes the package of {@code closed} to be open. */
  static Rejection denied(String what, Class<?> closed) {
    String module = closed.getModule().getName();
    String name = closed.getPackageName();
    Module dovetail = Access.class.getModule();
    String line = "opens " + name + (dovetail.isNamed() ? " to " + dovetail.getName() : "") + ";";
    return Rejection.of(
        Code.INACCESSIBLE,
        "%s, since module %s does not open the package %s".formatted(what, module, name),
        Types.isPlatform(closed)
            ? "Use a public type of the JDK in its place."
            : "Add to the module-info.java of " + module + ": " + line);
  }
}
