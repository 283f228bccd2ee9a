package dev.dovetail.benchmarks.lox;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoxContendersTest {
  @ParameterizedTest
  @CsvSource({"fib, 75025", "methods, 100000 50000", "trees, 65528"})
  void everyContenderPrintsTheSame(String script, String printed) throws IOException {
    for (LoxContender contender : LoxContender.values()) {
      LoxBenchmark benchmark = new LoxBenchmark();
      benchmark.contender = contender;
      benchmark.script = script;
      benchmark.setUp();
      assertWithMessage("%s", contender)
          .that(String.join(" ", benchmark.run().lines().toList()))
          .isEqualTo(printed);
    }
  }
}
