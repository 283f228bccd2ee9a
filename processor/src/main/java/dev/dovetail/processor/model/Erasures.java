package dev.dovetail.processor.model;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Compares methods as the JVM does. */
public final class Erasures {
  private Erasures() {}

  /** Whether two methods of one name, or the bridges for them, would have one erasure. */
  public static boolean collide(Method method, Method other) {
    return method.arity() == other.arity() && !Collections.disjoint(of(method), of(other));
  }

  public static boolean collidesWithAny(Method method, List<Method> others) {
    return Lists.any(others, other -> other.name().equals(method.name()) && collide(method, other));
  }

  private static Set<List<JavaType>> of(Method method) {
    Set<List<JavaType>> all = new HashSet<>();
    all.add(Lists.map(method.parameterTypes(), JavaType::erasure));
    all.add(method.origin().parameters());
    method.overridden().forEach(origin -> all.add(origin.parameters()));
    return all;
  }
}
