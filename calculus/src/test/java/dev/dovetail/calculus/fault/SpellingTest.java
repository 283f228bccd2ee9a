package dev.dovetail.calculus.fault;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SpellingTest {
  @ParameterizedTest
  @CsvSource({"lti, lit", "ad, add", "negg, neg", "prunt, print"})
  void suggestsTheNearestName(String written, String meant) {
    assertThat(Spelling.nearest(written, List.of("add", "neg", "lit", "print"))).hasValue(meant);
  }

  @Test
  void aTieGoesToTheEarlierCandidate() {
    assertThat(Spelling.nearest("bat", List.of("cat", "bar"))).hasValue("cat");
  }

  @Test
  void suggestsNothingWithoutCandidates() {
    assertThat(Spelling.nearest("add", List.of())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "eval, EVAL, true",
    "eval, evla, true",
    "print, prints, true",
    "evaluate, evalaute, true",
    "x, y, false",
    "add, mul, false",
    "get, getAll, false",
    "interpreter, interceptor, false"
  })
  void onlyASlipIsAlike(String one, String other, boolean expected) {
    assertThat(Spelling.areAlike(one, other)).isEqualTo(expected);
    assertThat(Spelling.areAlike(other, one)).isEqualTo(expected);
  }
}
