package dev.dovetail.calculus.relation;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs every row of the vector files. */
final class VectorsTest {
  @ParameterizedTest
  @CsvSource({"papers.tsv, 184", "generated.tsv, 3000"})
  void everyRowHolds(String file, int count) throws IOException {
    List<String> rows;
    try (InputStream in = VectorsTest.class.getResourceAsStream("/" + file)) {
      rows = new String(in.readAllBytes(), UTF_8).lines().filter(l -> !l.startsWith("#")).toList();
    }
    assertThat(rows).hasSize(count);
    assertWithMessage("the rows that fail")
        .that(rows.stream().filter(row -> !holds(row.split("\t", -1))).toList())
        .isEmpty();
  }

  private static boolean holds(String[] row) {
    Type left = Notation.parse(row[1]);
    String expected = row[3];
    if (row[0].equals("project")) {
      return is(expected, Relations.project(left, row[2]));
    }
    Type right = Notation.parse(row[2]);
    return switch (row[0]) {
      case "sub" -> is(expected, Relations.sub(left, right));
      case "disjoint" -> is(expected, Relations.disjoint(left, right));
      case "apart" -> is(expected, Relations.apart(left, right));
      case "mergeable" -> is(expected, Relations.mergeable(left, right));
      case "guarded" -> is(expected, Relations.guarded(left, right));
      case "distinguishable" -> is(expected, Relations.distinguishable(left, right));
      case "minus" -> {
        Type rest = Relations.minus(left, right);
        yield is(expected, Optional.of(rest)) && WellFormed.isStrict(rest);
      }
      case "apply" ->
          is(expected, Relations.apply(left, right)) && is(expected, Relations.accept(left, right));
      case "dispatch" -> is(expected, Relations.dispatch(left, right));
      default -> throw new AssertionError("unknown relation " + row[0]);
    };
  }

  private static boolean is(String expected, boolean actual) {
    return expected.equals(String.valueOf(actual));
  }

  private static boolean is(String expected, Optional<Type> actual) {
    return expected.equals("none")
        ? actual.isEmpty()
        : actual.isPresent() && Relations.equivalent(actual.get(), Notation.parse(expected));
  }
}
