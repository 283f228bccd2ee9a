package dev.dovetail.benchmarks.layers;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One call site, which runs over many stacks. */
@State(Scope.Thread)
public class LayerBenchmark {
  private static final int ACCOUNTS = 256;

  @Param public LayerContender contender = LayerContender.LAYERS;

  private final Account[] accounts = new Account[ACCOUNTS];

  @Setup
  public void setUp() {
    Arrays.setAll(accounts, i -> contender.account());
  }

  @Benchmark
  @OperationsPerInvocation(ACCOUNTS)
  public int call() {
    int sum = 0;
    for (int i = 0; i < accounts.length; i++) {
      sum += accounts[i].deposit(i);
    }
    return sum;
  }
}
