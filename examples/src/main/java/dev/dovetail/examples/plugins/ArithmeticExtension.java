package dev.dovetail.examples.plugins;

import dev.dovetail.examples.algebras.EvalArithmetic;
import dev.dovetail.runtime.Merge;

/** Evaluates numbers and sums. */
public final class ArithmeticExtension implements Extension {
  @Override
  public Merge parts() {
    return Merge.of(new EvalArithmetic());
  }
}
