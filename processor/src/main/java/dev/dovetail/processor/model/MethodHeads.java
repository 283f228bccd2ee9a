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
      return method.with(Flag.PUBLIC).without(Flag.PROTECTED);
    }
    return other.is(Flag.PROTECTED) && !method.is(Flag.PUBLIC)
        ? method.with(Flag.PROTECTED)
        : method;
  }
}
