package dev.dovetail.processor.model;

import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.Implementation;
import dev.dovetail.calculus.derive.Outcome;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.Method;
import java.util.List;

/**
 * A method that a generated class defines.
 *
 * @param name what the merge calls it
 * @param outcome how it is computed, or why it cannot be
 */
public record Definition(Purpose purpose, String name, Method goal, Outcome<Body> outcome) {
  /** Why the class defines the method. */
  public enum Purpose {
    GOAL,
    REQUIREMENT,
    /** A trait's own method, which the merge replaces. */
    REBOUND,
    ACCESSOR,
    SELF
  }

  /** The body, in a plan without faults. */
  public Body body() {
    return outcome.way().orElseThrow();
  }

  /** The method and its body, in a plan without faults. */
  public Implementation implementation() {
    return new Implementation(goal, body());
  }

  public static Definition returning(Purpose purpose, Method goal, Outcome<? extends Value> value) {
    return new Definition(
        purpose, goal.name(), goal, value.map(result -> new Body.Invoke(List.of(), result)));
  }
}
