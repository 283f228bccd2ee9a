package dev.dovetail.runtime.internal.link;

import static java.lang.invoke.MethodType.methodType;

import dev.dovetail.runtime.internal.reflect.Types;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The package in which a class that implements an interface is defined, and what it can name. */
final class Host {
  private final Lookup lookup;
  private final Class<?> implemented;
  private final Map<Class<?>, Boolean> nameable = new HashMap<>();

  private Host(Lookup lookup, Class<?> implemented) {
    this.lookup = lookup;
    this.implemented = implemented;
  }

  /**
   * The interface's own package where Dovetail is let in, else one in a loader below its loader.
   */
  static Host of(Class<?> implemented) {
    if (Types.isOpen(implemented) && !Types.isPlatform(implemented)) {
      return new Host(Anchors.beside(implemented), implemented);
    }
    Host outside = new Host(Anchors.below(implemented.getClassLoader()), implemented);
    if (!outside.canName(implemented)) {
      throw Access.denied(implemented.getName() + " cannot be implemented", implemented);
    }
    return outside;
  }

  Class<?> implemented() {
    return implemented;
  }

  /** The internal name of a class in this package. */
  String className(String simpleName) {
    String name = lookup.lookupClass().getPackageName();
    return name.isEmpty() ? simpleName : name.replace('.', '/') + "/" + simpleName;
  }

  /** Defines a class that can be unloaded before its loader is, and does not initialize it. */
  Lookup define(byte[] bytes, Object classData) throws IllegalAccessException {
    return lookup.defineHiddenClassWithClassData(bytes, classData, false);
  }

  /** Whether code here finds the class by its name, and may use it. */
  boolean canName(Class<?> type) {
    return nameable.computeIfAbsent(type, unused -> canSee(type) && canAccess(type));
  }

  /** The class if it can be named, else {@code Object}. */
  Class<?> nameable(Class<?> type) {
    return canName(type) ? type : Object.class;
  }

  MethodType nameable(MethodType type) {
    return methodType(
        nameable(type.returnType()),
        type.parameterList().stream().<Class<?>>map(this::nameable).toList());
  }

  /** Whether an instruction here can call the member, through a class that can be named. */
  boolean canCall(Executable member) {
    Class<?> owner = member.getDeclaringClass();
    Class<?> here = lookup.lookupClass();
    boolean samePackage =
        Objects.equals(owner.getClassLoader(), here.getClassLoader())
            && owner.getPackageName().equals(here.getPackageName());
    int modifiers = member.getModifiers();
    return (Modifier.isPublic(modifiers) || (samePackage && !Modifier.isPrivate(modifiers)))
        && Arrays.stream(member.getParameterTypes()).allMatch(this::canName)
        && (!(member instanceof java.lang.reflect.Method method) || canSee(method.getReturnType()));
  }

  private boolean canSee(Class<?> type) {
    try {
      return type.isPrimitive()
          || Class.forName(type.getName(), false, lookup.lookupClass().getClassLoader())
              .equals(type);
    } catch (ClassNotFoundException | LinkageError absent) {
      return false;
    }
  }

  private boolean canAccess(Class<?> type) {
    if (type.isArray()) {
      return canAccess(type.getComponentType());
    }
    try {
      if (!type.isPrimitive()) {
        lookup.accessClass(type);
      }
      return true;
    } catch (IllegalAccessException denied) {
      return false;
    }
  }
}
