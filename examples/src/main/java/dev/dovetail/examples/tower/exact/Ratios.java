package dev.dovetail.examples.tower.exact;

import dev.dovetail.Trait;
import dev.dovetail.examples.tower.numeric.Numeric.Exact;
import dev.dovetail.examples.tower.numeric.Numeric.Ratio;
import dev.dovetail.examples.tower.numeric.Numeric.Whole;
import java.math.BigInteger;

/** The branches for exact numbers of which at least one is a ratio. */
@Trait
public class Ratios {
  public Exact add(Ratio left, Exact right) {
    Ratio other = right.toRatio();
    Ratio sum =
        new Ratio(
            left.numerator()
                .multiply(other.denominator())
                .add(other.numerator().multiply(left.denominator())),
            left.denominator().multiply(other.denominator()));
    return sum.denominator().equals(BigInteger.ONE) ? new Whole(sum.numerator()) : sum;
  }

  public Exact add(Whole left, Ratio right) {
    return add(right, left);
  }
}
