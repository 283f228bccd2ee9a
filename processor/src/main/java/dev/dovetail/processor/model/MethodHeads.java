package dev.dovetail.processor.model;

import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.Method;
import java.util.EnumSet;
import java.util.Set;

/** Makes the signatures that a generated class declares from those that it is given. */
public final class MethodHeads {
  private static final Set<Flag> KEPT =
      EnumSet.of(Flag.PUBLIC, Flag.PROTECTED, Flag.VARARGS, Flag.DEPRECATED, Flag.FOR_REMOVAL);

  private MethodHeads() {}

  /** The method's signature as a declaration of its own, with a body. */
  public static Method declaredBy(JavaClass owner, String name, Method method) {
    Set<Flag> flags = EnumSet.copyOf(KEPT);
    flags.retainAll(method.flags());
    return Method.declared(
        owner,
        name,
        flags,
        method.typeParameters(),
        method.parameters(),
        method.result(),
        method.thrown(),
        method.annotations());
  }

  /** The method, made public or protected if the other is. */
  public static Method asVisibleAs(Method method, Method other) {
    if (other.is(Flag.PUBLIC)) {
      return withFlags(method, Set.of(Flag.PUBLIC), Set.of(Flag.PROTECTED));
    }
    return other.is(Flag.PROTECTED) && !method.is(Flag.PUBLIC)
        ? withFlags(method, Set.of(Flag.PROTECTED), Set.of())
        : method;
  }

  public static Method withFlags(Method method, Set<Flag> added, Set<Flag> removed) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    flags.addAll(method.flags());
    flags.addAll(added);
    flags.removeAll(removed);
    return new Method(
        method.origin(),
        flags,
        method.typeParameters(),
        method.parameters(),
        method.result(),
        method.thrown(),
        method.annotations(),
        method.overridden());
  }
}
