package dev.dovetail.examples.tower.exact;

import dev.dovetail.Compose;
import dev.dovetail.examples.tower.numeric.Numeric.Exact;

/** No trait takes two {@link Exact}s, so the generated method dispatches on both arguments. */
@Compose({Wholes.class, Ratios.class})
public interface ExactArithmetic {
  Exact add(Exact left, Exact right);
}
