package dev.dovetail.benchmarks.merge;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MergeContendersTest {
  @ParameterizedTest
  @EnumSource
  void reachesBothPartsThroughOneClass(MergeContender contender) {
    MergeBenchmark benchmark = new MergeBenchmark();
    benchmark.contender = contender;
    benchmark.setUp();
    int tallies = benchmark.tallies.length;
    assertThat(List.of(benchmark.call(), benchmark.call(), benchmark.call()))
        .containsExactly(tallies, 3 * tallies, 6 * tallies)
        .inOrder();
    assertThat(Stream.of(benchmark.tallies).map(Object::getClass).distinct().toList()).hasSize(1);
  }
}
