package dev.dovetail.examples.tower;

import dev.dovetail.examples.tower.numeric.Numeric;
import dev.dovetail.examples.tower.numeric.Numeric.Ratio;
import dev.dovetail.examples.tower.numeric.Numeric.Real;
import dev.dovetail.examples.tower.numeric.Numeric.Whole;
import dev.dovetail.examples.tower.real.Arithmetic;
import dev.dovetail.examples.tower.real.ComposedArithmetic;
import java.util.List;

/** Adds every kind of number to every other, knowing each only as a {@link Numeric}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Arithmetic arithmetic = new ComposedArithmetic();
    List<Numeric> numbers = List.of(Whole.of(2), Ratio.of(1, 2), new Real(0.25));
    for (Numeric left : numbers) {
      for (Numeric right : numbers) {
        System.out.println(left + " + " + right + " = " + arithmetic.add(left, right));
      }
    }
  }
}
