package dev.dovetail.examples.tower.exact;

import dev.dovetail.Trait;
import dev.dovetail.examples.tower.numeric.Numeric.Whole;

/** The branch for two whole numbers. */
@Trait
public class Wholes {
  public Whole add(Whole left, Whole right) {
    return new Whole(left.value().add(right.value()));
  }
}
