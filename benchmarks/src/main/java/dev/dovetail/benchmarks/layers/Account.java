package dev.dovetail.benchmarks.layers;

/** A balance. Each contender stacks a limit, a fee and a bonus on its deposits, in that order. */
interface Account {
  int LIMIT = 200;

  /** Gives the new balance. */
  int deposit(int amount);

  /** What is at the bottom of either stack. */
  class Plain implements Account {
    private int balance;

    @Override
    public int deposit(int amount) {
      return balance += amount;
    }
  }
}
