package dev.dovetail.benchmarks.calls;

import java.util.function.IntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Makes ledgers of one kind. */
@State(Scope.Thread)
public class ConstructBenchmark {
  private static final int LEDGERS = 256;

  @Param public CallContender contender = CallContender.STORED;

  private final Ledger[] ledgers = new Ledger[LEDGERS];

  @SuppressWarnings("NullAway.Init") // Set by the JMH setup method.
  private IntFunction<Ledger> factory;

  @Setup
  public void setUp() {
    factory = contender.ledgers();
  }

  @Benchmark
  @OperationsPerInvocation(LEDGERS)
  public Ledger[] construct() {
    for (int i = 0; i < ledgers.length; i++) {
      ledgers[i] = factory.apply(0);
    }
    return ledgers;
  }
}
