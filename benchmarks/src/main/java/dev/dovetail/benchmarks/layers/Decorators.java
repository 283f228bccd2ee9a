package dev.dovetail.benchmarks.layers;

/** By hand: three decorators. */
final class Decorators {
  private Decorators() {}

  static Account stack() {
    return new Limit(new Fee(new Bonus(new Account.Plain())));
  }

  private record Limit(Account below) implements Account {
    @Override
    public int deposit(int amount) {
      return below.deposit(Math.min(amount, LIMIT));
    }
  }

  private static final class Fee implements Account {
    private final Account below;
    private int deposits;

    Fee(Account below) {
      this.below = below;
    }

    @Override
    public int deposit(int amount) {
      return below.deposit(amount - (++deposits & 1));
    }
  }

  private record Bonus(Account below) implements Account {
    @Override
    public int deposit(int amount) {
      return below.deposit(2 * amount);
    }
  }
}
