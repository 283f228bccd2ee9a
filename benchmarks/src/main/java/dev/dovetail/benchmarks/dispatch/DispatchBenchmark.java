package dev.dovetail.benchmarks.dispatch;

import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Dispatches on each pair of neighbours in a seeded random row of shapes. */
@State(Scope.Thread)
public class DispatchBenchmark {
  private static final long SEED = 1;

  @Param public DispatchContender contender = DispatchContender.TRAITS;

  /** A branch predictor learns the short row by heart, and the long one it cannot. */
  @Param({"1000", "30000"})
  public int pairs;

  private Shape[] shapes = {};

  @SuppressWarnings("NullAway.Init") // Set by the JMH setup method.
  private Fit fit;

  @Setup
  public void setUp() {
    fit = contender.fit();
    Random random = new Random(SEED);
    shapes = new Shape[pairs + 1];
    Arrays.setAll(shapes, i -> randomShape(random));
  }

  private static Shape randomShape(Random random) {
    int size = random.nextInt(1, 100);
    return switch (random.nextInt(3)) {
      case 0 -> new Shape.Circle(size);
      case 1 -> new Shape.Square(size);
      default -> new Shape.Box(size, random.nextInt(1, 100));
    };
  }

  @Benchmark
  public int dispatch() {
    int sum = 0;
    for (int i = 0; i < pairs; i++) {
      sum += fit.slack(shapes[i], shapes[i + 1]);
    }
    return sum;
  }
}
