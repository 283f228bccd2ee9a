package dev.dovetail.benchmarks.calls;

import java.util.function.IntFunction;
import lombok.experimental.Delegate;

/** Lombok: each kind delegates to a sequence, and to a total that is handed that sequence. */
final class LombokLedgers implements IntFunction<Ledger> {
  private static final class Totalling implements Total {
    private final Sequence sequence;
    private int total;

    Totalling(Sequence sequence) {
      this.sequence = sequence;
    }

    @Override
    public int add(int amount) {
      return total += amount + sequence.next();
    }
  }

  private static final class Up implements Ledger {
    @Delegate private final Sequences.Up sequence = new Sequences.Up();
    @Delegate private final Totalling total = new Totalling(sequence);
  }

  private static final class Down implements Ledger {
    @Delegate private final Sequences.Down sequence = new Sequences.Down();
    @Delegate private final Totalling total = new Totalling(sequence);
  }

  private static final class Even implements Ledger {
    @Delegate private final Sequences.Even sequence = new Sequences.Even();
    @Delegate private final Totalling total = new Totalling(sequence);
  }

  private static final class Toggle implements Ledger {
    @Delegate private final Sequences.Toggle sequence = new Sequences.Toggle();
    @Delegate private final Totalling total = new Totalling(sequence);
  }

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
