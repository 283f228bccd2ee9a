package dev.dovetail.benchmarks.dispatch;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DispatchContendersTest {
  @ParameterizedTest
  @EnumSource
  void reachesEachOfTheNineBranches(DispatchContender contender) {
    Fit fit = contender.fit();
    List<Integer> answers = new ArrayList<>();
    for (Shape outer : List.of(new Shape.Circle(10), new Shape.Square(30), new Shape.Box(50, 40))) {
      for (Shape inner : List.of(new Shape.Circle(1), new Shape.Square(3), new Shape.Box(4, 5))) {
        answers.add(fit.slack(outer, inner));
      }
    }
    assertThat(answers).containsExactly(9, 191, 359, 28, 27, 25, 38, 37, 35).inOrder();
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithInstanceofOnTheTimedShapes(DispatchContender contender) {
    assertThat(answer(contender)).isEqualTo(answer(DispatchContender.INSTANCEOF));
  }

  private static int answer(DispatchContender contender) {
    DispatchBenchmark benchmark = new DispatchBenchmark();
    benchmark.contender = contender;
    benchmark.pairs = 1_000;
    benchmark.setUp();
    return benchmark.dispatch();
  }
}
