package dev.dovetail.examples.tower.real;

import dev.dovetail.Trait;
import dev.dovetail.examples.tower.numeric.Numeric;
import dev.dovetail.examples.tower.numeric.Numeric.Exact;
import dev.dovetail.examples.tower.numeric.Numeric.Real;

/** The branches that a real brings: it makes any sum inexact. */
@Trait
public class Reals {
  public Real add(Real left, Numeric right) {
    return new Real(left.value() + right.toDouble());
  }

  public Real add(Exact left, Real right) {
    return add(right, left);
  }
}
