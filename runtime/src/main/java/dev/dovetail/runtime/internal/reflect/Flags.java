package dev.dovetail.runtime.internal.reflect;

import dev.dovetail.Intersection;
import dev.dovetail.calculus.java.Flag;
import java.lang.reflect.Modifier;
import java.util.EnumSet;
import java.util.Set;

/** Reads flags. Those that matter only to traits or to generated source are left out. */
final class Flags {
  private Flags() {}

  static Set<Flag> of(Class<?> type) {
    Set<Flag> flags = ofModifiers(type.getModifiers());
    set(flags, Flag.INTERFACE, type.isInterface());
    set(flags, Flag.SEALED, type.isSealed());
    set(flags, Flag.ENUM, type.isEnum());
    set(flags, Flag.RECORD, type.isRecord());
    set(flags, Flag.INTERSECTION, type.isRecord() && type.isAnnotationPresent(Intersection.class));
    return flags;
  }

  static Set<Flag> of(java.lang.reflect.Method method) {
    Set<Flag> flags = ofModifiers(method.getModifiers());
    set(flags, Flag.VARARGS, method.isVarArgs());
    return flags;
  }

  private static Set<Flag> ofModifiers(int modifiers) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    set(flags, Flag.PUBLIC, Modifier.isPublic(modifiers));
    set(flags, Flag.PROTECTED, Modifier.isProtected(modifiers));
    set(flags, Flag.PRIVATE, Modifier.isPrivate(modifiers));
    set(flags, Flag.ABSTRACT, Modifier.isAbstract(modifiers));
    set(flags, Flag.FINAL, Modifier.isFinal(modifiers));
    return flags;
  }

  private static void set(Set<Flag> flags, Flag flag, boolean holds) {
    if (holds) {
      flags.add(flag);
    }
  }
}
