package dev.dovetail.processor.plan;

import dev.dovetail.Otherwise;
import dev.dovetail.Self;
import dev.dovetail.calculus.java.Method;

/** Dovetail's annotations on methods. */
final class Marks {
  private Marks() {}

  static boolean isPart(Method method) {
    return method.annotations().has(dev.dovetail.Part.class.getName());
  }

  static boolean isSelf(Method method) {
    return method.annotations().has(Self.class.getName());
  }

  static boolean isOtherwise(Method method) {
    return method.annotations().has(Otherwise.class.getName());
  }

  static boolean isSelf(Method.Parameter parameter) {
    return parameter.annotations().has(Self.class.getName());
  }
}
