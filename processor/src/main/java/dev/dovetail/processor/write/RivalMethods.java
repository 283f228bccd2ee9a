package dev.dovetail.processor.write;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.declared.ClassDeclaration;
import java.util.ArrayList;
import java.util.List;

/** Finds the methods that the compiler could pick in place of the one that a call means. */
final class RivalMethods {
  private RivalMethods() {}

  /** The receiver's other methods of that name and arity: static ones and {@code Object}'s too. */
  static List<Method> of(Method callee, JavaType receiver, JavaModel java) {
    List<Method> named = new ArrayList<>(java.members().named(receiver, callee.name()));
    for (Declared owner : java.hierarchy().supertypes(receiver)) {
      for (Method helper : ClassDeclaration.of(owner.declaration()).helpers(callee.name())) {
        if (!helper.is(Flag.PRIVATE)) {
          named.add(helper);
        }
      }
    }
    for (Method method : java.hierarchy().object().declaration().methods()) {
      if (method.name().equals(callee.name()) && !callee.isObjectMethod()) {
        named.add(method);
      }
    }
    return Lists.filter(
        named, other -> other.arity() == callee.arity() && !other.origin().equals(callee.origin()));
  }
}
