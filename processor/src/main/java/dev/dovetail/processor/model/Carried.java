package dev.dovetail.processor.model;

import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Method;
import java.util.Map;
import java.util.Optional;

/**
 * The annotations that a generated class takes over from its traits.
 *
 * @param methods for each goal that takes any, the method with all that is written on it
 * @param isManaged whether a framework may want to subclass the whole
 */
public record Carried(
    Annotations onClass,
    Annotations onConstructor,
    Map<Method, Method> methods,
    boolean isManaged) {
  public static final Carried NOTHING =
      new Carried(Annotations.NONE, Annotations.NONE, Map.of(), false);

  public Optional<Method> method(Method goal) {
    return methods.isEmpty() ? Optional.empty() : Optional.ofNullable(methods.get(goal));
  }
}
