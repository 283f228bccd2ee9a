package dev.dovetail.benchmarks.calls;

import dev.dovetail.Compose;
import java.util.function.IntFunction;

/** Dovetail: the traits of {@link TraitLedgers}, in classes that extend their generated class. */
final class ClassFormLedgers implements IntFunction<Ledger> {
  @Compose({TraitLedgers.Totalling.class, Sequences.Up.class})
  static class Up extends ComposedClassFormLedgers_Up implements Ledger {}

  @Compose({TraitLedgers.Totalling.class, Sequences.Down.class})
  static class Down extends ComposedClassFormLedgers_Down implements Ledger {}

  @Compose({TraitLedgers.Totalling.class, Sequences.Even.class})
  static class Even extends ComposedClassFormLedgers_Even implements Ledger {}

  @Compose({TraitLedgers.Totalling.class, Sequences.Toggle.class})
  static class Toggle extends ComposedClassFormLedgers_Toggle implements Ledger {}

  @Override
  public Ledger apply(int kind) {
    return switch (kind) {
      case 0 -> new Up();
      case 1 -> new Down();
      case 2 -> new Even();
      default -> new Toggle();
    };
  }
}
