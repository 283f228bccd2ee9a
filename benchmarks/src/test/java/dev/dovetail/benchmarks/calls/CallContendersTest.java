package dev.dovetail.benchmarks.calls;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CallContendersTest {
  @ParameterizedTest
  @EnumSource
  void agreesWithOneClass(CallContender contender) {
    // Under the profile, a missing peer is a failure.
    assumeTrue(
        Boolean.getBoolean("peers")
            || !Set.of(CallContender.SCALA, CallContender.GROOVY).contains(contender));
    assertThat(contender.isBuilt()).isTrue();
    for (int classes : List.of(1, 4)) {
      CallBenchmark benchmark = benchmark(contender, classes);
      assertThat(Stream.of(benchmark.ledgers).map(Object::getClass).distinct().toList())
          .hasSize(classes);
      assertThat(answers(benchmark))
          .isEqualTo(answers(benchmark(CallContender.ONE_CLASS, classes)));
    }
  }

  private static CallBenchmark benchmark(CallContender contender, int classes) {
    CallBenchmark benchmark = new CallBenchmark();
    benchmark.contender = contender;
    benchmark.classes = classes;
    benchmark.setUp();
    return benchmark;
  }

  private static List<Integer> answers(CallBenchmark benchmark) {
    List<Integer> answers = new ArrayList<>(List.of(benchmark.call(), benchmark.call()));
    for (Ledger ledger : benchmark.ledgers) {
      answers.add(ledger.next());
      answers.add(ledger.add(10));
    }
    return answers;
  }
}
