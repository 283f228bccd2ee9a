package dev.dovetail.processor.declared;

import dev.dovetail.calculus.java.Method;
import java.util.List;

/**
 * A declaration, by name, so that a diagnostic can be placed on it in a later round.
 *
 * @param method the method's name and its position among its overloads; empty for the class itself
 */
public record Site(String className, List<String> method) {
  public static Site of(Method method) {
    return ClassDeclaration.of(method.owner()).site(method);
  }
}
