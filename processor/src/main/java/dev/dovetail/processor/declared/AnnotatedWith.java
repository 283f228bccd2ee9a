package dev.dovetail.processor.declared;

import dev.dovetail.calculus.java.Method;

/** Tests for Dovetail's annotations on methods and parameters. */
public final class AnnotatedWith {
  private AnnotatedWith() {}

  public static boolean part(Method method) {
    return method.annotations().has(dev.dovetail.Part.class.getName());
  }

  public static boolean self(Method method) {
    return method.annotations().has(dev.dovetail.Self.class.getName());
  }

  public static boolean self(Method.Parameter parameter) {
    return parameter.annotations().has(dev.dovetail.Self.class.getName());
  }

  public static boolean otherwise(Method method) {
    return method.annotations().has(dev.dovetail.Otherwise.class.getName());
  }

  /** Whether it is marked {@code @Super}. */
  public static boolean below(Method method) {
    return method.annotations().has(dev.dovetail.Super.class.getName());
  }

  public static boolean below(Method.Parameter parameter) {
    return parameter.annotations().has(dev.dovetail.Super.class.getName());
  }
}
