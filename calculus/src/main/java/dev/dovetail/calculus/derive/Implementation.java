package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.java.Method;
import java.util.function.Function;

/**
 * A wanted method and how it is computed.
 *
 * @param beneath for a helper of a node, the level of the layer that it is {@link Value.Below};
 *     else 0
 */
public record Implementation(Method goal, Body body, int beneath) {
  /** The method itself, as its callers see it. */
  public Implementation(Method goal, Body body) {
    this(goal, body, 0);
  }

  /** Whether it overrides nothing, and only a layer calls it. */
  public boolean isHelper() {
    return beneath != 0;
  }

  Implementation map(Function<Body.Invoke, Body> change) {
    return new Implementation(goal, body.map(change), beneath);
  }
}
