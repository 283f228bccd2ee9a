package dev.dovetail.examples.plugins;

import dev.dovetail.examples.algebras.PrintArithmetic;
import dev.dovetail.runtime.Merge;

/** Adds an operation. */
public final class PrintingExtension implements Extension {
  @Override
  public Merge parts() {
    return Merge.of(new PrintArithmetic());
  }
}
