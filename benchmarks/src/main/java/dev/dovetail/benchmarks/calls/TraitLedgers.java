package dev.dovetail.benchmarks.calls;

import dev.dovetail.Compose;
import dev.dovetail.Trait;
import java.util.function.IntFunction;

/** Dovetail: one trait that requires a sequence, composed with each of the four. */
final class TraitLedgers implements IntFunction<Ledger> {
  @Trait
  abstract static class Totalling implements Total {
    private int total;

    abstract int next();

    @Override
    public int add(int amount) {
      return total += amount + next();
    }
  }

  @Compose({Totalling.class, Sequences.Up.class})
  interface Up extends Ledger {}

  @Compose({Totalling.class, Sequences.Down.class})
  interface Down extends Ledger {}

  @Compose({Totalling.class, Sequences.Even.class})
  interface Even extends Ledger {}

  @Compose({Totalling.class, Sequences.Toggle.class})
  interface Toggle extends Ledger {}

  @Override
  public Ledger apply(int kind) {
    return switch (kind) {
      case 0 -> new ComposedTraitLedgers_Up();
      case 1 -> new ComposedTraitLedgers_Down();
      case 2 -> new ComposedTraitLedgers_Even();
      default -> new ComposedTraitLedgers_Toggle();
    };
  }
}
