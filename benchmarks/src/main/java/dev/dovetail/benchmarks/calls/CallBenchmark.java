package dev.dovetail.benchmarks.calls;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One call site, which sees one class or four in rotation. */
@State(Scope.Thread)
public class CallBenchmark {
  /** Enough that no call waits for the last one's store, and few enough to stay in the cache. */
  private static final int LEDGERS = 256;

  @Param public CallContender contender = CallContender.TRAITS;

  @Param({"1", "4"})
  public int classes;

  final Ledger[] ledgers = new Ledger[LEDGERS];

  @Setup
  public void setUp() {
    IntFunction<Ledger> factory = contender.ledgers();
    Arrays.setAll(ledgers, i -> factory.apply(i % classes));
  }

  @Benchmark
  @OperationsPerInvocation(LEDGERS)
  public int call() {
    int sum = 0;
    for (int i = 0; i < ledgers.length; i++) {
      sum += ledgers[i].add(i);
    }
    return sum;
  }
}
