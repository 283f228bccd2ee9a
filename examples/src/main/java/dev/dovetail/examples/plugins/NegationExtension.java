package dev.dovetail.examples.plugins;

import dev.dovetail.examples.algebras.EvalNegation;
import dev.dovetail.examples.algebras.PrintNegation;
import dev.dovetail.runtime.Merge;

/** Adds a constructor, with its case of each operation. */
public final class NegationExtension implements Extension {
  @Override
  public Merge parts() {
    return Merge.of(new EvalNegation()).and(new PrintNegation());
  }
}
