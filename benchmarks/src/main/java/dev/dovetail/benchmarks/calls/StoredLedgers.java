package dev.dovetail.benchmarks.calls;

import dev.dovetail.Compose;
import dev.dovetail.Stored;
import java.util.function.IntFunction;

/** Dovetail: interfaces with stored state, so that a ledger is one object. */
final class StoredLedgers implements IntFunction<Ledger> {
  interface Totalling extends Ledger {
    @Stored
    int total();

    void total(int value);

    @Override
    default int add(int amount) {
      total(total() + amount + next());
      return total();
    }
  }

  interface Stepping extends Sequence {
    @Stored
    int last();

    void last(int value);
  }

  interface Rising extends Stepping {
    @Override
    default int next() {
      last(last() + 1);
      return last();
    }
  }

  @Compose
  interface Up extends Totalling, Rising {}

  interface Falling extends Stepping {
    @Override
    default int next() {
      last(last() - 1);
      return last();
    }
  }

  @Compose
  interface Down extends Totalling, Falling {}

  interface Skipping extends Stepping {
    @Override
    default int next() {
      last(last() + 2);
      return last();
    }
  }

  @Compose
  interface Even extends Totalling, Skipping {}

  interface Toggling extends Stepping {
    @Override
    default int next() {
      last(last() ^ 1);
      return last();
    }
  }

  @Compose
  interface Toggle extends Totalling, Toggling {}

  @Override
  public Ledger apply(int kind) {
    return switch (kind) {
      case 0 -> new ComposedStoredLedgers_Up();
      case 1 -> new ComposedStoredLedgers_Down();
      case 2 -> new ComposedStoredLedgers_Even();
      default -> new ComposedStoredLedgers_Toggle();
    };
  }
}
