package dev.dovetail.calculus.relation;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dovetail.calculus.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs every row of the vector files. */
final class VectorsTest {
  @ParameterizedTest
  @CsvSource({"papers.tsv, 184", "generated.tsv, 3000"})
  void everyRowHolds(String file, int count) throws IOException {
    List<String> rows = rows(file);
    assertThat(rows).hasSize(count);
    assertWithMessage("the rows that fail")
        .that(rows.stream().filter(row -> !holds(row.split("\t", -1))).toList())
        .isEmpty();
  }

  /** The counts are those of docs/theory.md. */
  @Test
  void rowsWithUnionsHoldForSealedTypes() throws IOException {
    Map<String, Integer> counts = new TreeMap<>();
    for (String line : Lists.concat(rows("papers.tsv"), rows("generated.tsv"))) {
      String[] row = line.split("\t", -1);
      if ((row[1] + row[2]).contains("|")) {
        Optional<Boolean> holds = holdsWhenSealed(row);
        assertWithMessage(line).that(holds.orElse(true)).isTrue();
        counts.merge(holds.isPresent() ? row[0] : "no Java form", 1, Integer::sum);
      }
      if (row[0].equals("mergeable")
          && Relations.recordMeetsFunction(Notation.parse(row[1]), Notation.parse(row[2]))) {
        counts.merge("rewritten", 1, Integer::sum);
      }
    }
    assertThat(counts)
        .containsExactly(
            "dispatch",
            91,
            "sub",
            69,
            "distinguishable",
            12,
            "mergeable",
            5,
            "no Java form",
            558,
            "rewritten",
            117);
  }

  @Test
  void sealedTypesAreDistinguishableAsUnionsAre() {
    List<Type> bases = Lists.map(List.of("Int", "Bool", "String", "Char"), Notation::base);
    List<Type> unions = bases;
    for (int size = 2; size <= 3; size++) {
      unions =
          Lists.concat(
              bases,
              Lists.flatMap(unions, left -> Lists.map(bases, right -> new Type.Or(left, right))));
    }
    for (Type one : unions) {
      for (Type other : unions) {
        assertWithMessage("%s and %s", Notation.spell(one), Notation.spell(other))
            .that(new SealedUnions().distinguishable(one, other))
            .isEqualTo(Relations.distinguishable(one, other));
      }
    }
  }

  /** Empty where Java has no form for the row. */
  private static Optional<Boolean> holdsWhenSealed(String[] row) {
    Type left = Notation.parse(row[1]);
    Type right = Notation.parse(row[2]);
    boolean inJava = SealedUnions.hasJavaForm(left) && SealedUnions.hasJavaForm(right);
    SealedUnions sealed = new SealedUnions();
    if (row[0].equals("dispatch")
        && Splitting.splitOr(left).isEmpty()
        && !left.conjuncts().contains(Type.Extreme.BOT)) {
      return Optional.of(is(row[3], sealed.dispatch(Relations.arrows(left), right)));
    } else if (row[0].equals("sub") && !Splitting.splitOr(left).isEmpty()) {
      return Optional.of(
          is(row[3], sealed.dispatch(List.of(Type.Arrow.of(right, right)), left).isPresent()));
    } else if (row[0].equals("distinguishable")
        && SealedUnions.isParameter(left)
        && SealedUnions.isParameter(right)) {
      return Optional.of(is(row[3], sealed.distinguishable(left, right)));
    } else if (row[0].equals("mergeable")
        && inJava
        && !Relations.recordMeetsFunction(left, right)) {
      return Optional.of(is(row[3], sealed.mergeable(left, right)));
    }
    return Optional.empty();
  }

  private static List<String> rows(String file) throws IOException {
    try (InputStream in = VectorsTest.class.getResourceAsStream("/" + file)) {
      return new String(in.readAllBytes(), UTF_8).lines().filter(l -> !l.startsWith("#")).toList();
    }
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
