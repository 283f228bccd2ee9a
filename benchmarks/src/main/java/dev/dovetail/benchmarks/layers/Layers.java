package dev.dovetail.benchmarks.layers;

import dev.dovetail.Compose;
import dev.dovetail.Super;
import dev.dovetail.Trait;

/** Dovetail: three traits with {@code @Super}. */
final class Layers {
  private Layers() {}

  @Compose({Account.Plain.class, Bonus.class, Fee.class, Limit.class})
  interface Stack extends Account {}

  @Trait
  abstract static class Limit {
    @Super("deposit")
    abstract int below(int amount);

    public int deposit(int amount) {
      return below(Math.min(amount, Account.LIMIT));
    }
  }

  @Trait
  abstract static class Fee {
    private int deposits;

    @Super("deposit")
    abstract int below(int amount);

    public int deposit(int amount) {
      return below(amount - (++deposits & 1));
    }
  }

  @Trait
  abstract static class Bonus {
    @Super("deposit")
    abstract int below(int amount);

    public int deposit(int amount) {
      return below(2 * amount);
    }
  }
}
