package dev.dovetail.benchmarks.calls;

import java.util.function.IntFunction;

/** By hand: each kind is one class that holds both states. */
final class OneClassLedgers implements IntFunction<Ledger> {
  private static final class Up implements Ledger {
    private int total;
    private int last;

    @Override
    public int add(int amount) {
      return total += amount + next();
    }

    @Override
    public int next() {
      return last += 1;
    }
  }

  private static final class Down implements Ledger {
    private int total;
    private int last;

    @Override
    public int add(int amount) {
      return total += amount + next();
    }

    @Override
    public int next() {
      return last -= 1;
    }
  }

  private static final class Even implements Ledger {
    private int total;
    private int last;

    @Override
    public int add(int amount) {
      return total += amount + next();
    }

    @Override
    public int next() {
      return last += 2;
    }
  }

  private static final class Toggle implements Ledger {
    private int total;
    private int last;

    @Override
    public int add(int amount) {
      return total += amount + next();
    }

    @Override
    public int next() {
      return last ^= 1;
    }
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
