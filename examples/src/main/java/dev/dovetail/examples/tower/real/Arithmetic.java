package dev.dovetail.examples.tower.real;

import dev.dovetail.Compose;
import dev.dovetail.examples.tower.exact.Ratios;
import dev.dovetail.examples.tower.exact.Wholes;
import dev.dovetail.examples.tower.numeric.Numeric;

/**
 * The old traits, untouched, and the new one. The compiler checks that each of the nine pairs of
 * kinds has a branch, and that no two traits claim the same pair.
 */
@Compose({Wholes.class, Ratios.class, Reals.class})
public interface Arithmetic {
  Numeric add(Numeric left, Numeric right);
}
