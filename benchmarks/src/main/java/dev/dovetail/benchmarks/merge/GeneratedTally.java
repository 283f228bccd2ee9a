package dev.dovetail.benchmarks.merge;

import dev.dovetail.Compose;
import dev.dovetail.Part;

/** The processor's merge of the same two objects. */
@Compose
abstract class GeneratedTally implements Tally {
  @Part
  abstract Counter counter();

  @Part
  abstract Sum sum();
}
