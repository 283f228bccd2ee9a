package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;
import static dev.dovetail.runtime.Faults.assertFault;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dovetail.MergeRule;
import dev.dovetail.runtime.Expressions.Eval;
import dev.dovetail.runtime.Expressions.Exp;
import dev.dovetail.runtime.Expressions.Print;
import java.io.File;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeMergesTest {
  @TempDir Path directory;

  @Test
  void holdsAThousandPartsAndNoMore() {
    Merge merge = Merge.of(Eval.class, () -> 0);
    for (int i = 1; i < 1_000; i++) {
      int value = i;
      merge = merge.and(Merge.of(Print.class, () -> "" + value).rename("print", "print" + i));
    }
    Merge full = merge;

    assertThat(full.rename("print999", "print").as(Exp.class).print()).isEqualTo("999");
    assertFault("Limit", () -> full.and(Print.class, () -> ""), "1001 parts");
  }

  interface Sized {
    String print(CharSequence value);
  }

  interface Sorted {
    String print(Comparable<String> value);
  }

  interface Narrow {
    String print(String value);
  }

  /** Neither overload covers the other, so only precedence tells them apart. */
  @Test
  void keepsPrecedenceWhilePartsAreAddedInFront() {
    Merge merge =
        Merge.of(Sized.class, value -> "loser")
            .overriddenBy(Merge.of(Sorted.class, value -> "winner"));
    for (int i = 0; i < 300; i++) {
      Merge front = Merge.of(Print.class, () -> "").rename("print", "print" + i);
      merge = Merge.under(MergeRule.FIRST_WINS).and(front).and(merge);
    }

    assertThat(merge.without("print0").as(Narrow.class).print("")).isEqualTo("winner");
    // The link has let go of its contents by now, and works them out again.
    System.gc();
    assertThat(merge.as(Narrow.class).print("")).isEqualTo("winner");
  }

  /** In a JVM of its own, with a heap that the contents of every link would overflow. */
  @Test
  void aChainTakesLinearMemory() throws Exception {
    Process chain =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx24m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path")
                    + File.pathSeparator
                    + System.getProperty("jdk.module.path", ""),
                Chain.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(chain.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
        .isEqualTo("999 500");
  }

  /** Keeps every link, and then goes on from one in the middle. */
  static final class Chain {
    private Chain() {}

    public static void main(String[] args) {
      List<Merge> links = new ArrayList<>(List.of(Merge.of(Eval.class, () -> 0)));
      for (int i = 1; i < 1_000; i++) {
        String text = "" + i;
        links.add(
            links.get(i - 1).and(Merge.of(Print.class, () -> text).rename("print", "print" + i)));
      }
      System.gc();
      System.out.println(
          links.get(999).rename("print999", "print").as(Exp.class).print()
              + " "
              + links.get(500).rename("print500", "print").as(Exp.class).print());
    }
  }

  private static String each(int count, String separator, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(joining(separator));
  }

  private Object run(String declarations, String statements) throws Exception {
    String source =
        """
        import dev.dovetail.runtime.*;
        import java.util.*;

        public class Large implements java.util.concurrent.Callable<Object> {
          %s
          public Object call() { %s }
        }
        """
            .formatted(declarations, statements);
    try (URLClassLoader loader = Sources.loader(Sources.compile(directory, List.of(), source))) {
      return Sources.call(loader, "Large");
    }
  }

  /** Written as one method, these 2,500 branches would take over 100 KB. */
  @Test
  void splitsALargeDispatch() throws Exception {
    int cases = 50;
    String declarations =
        """
        sealed interface Digit {}
        %s
        @dev.dovetail.Intersection record Place(int row, String column) {}
        interface Grid { Place at(Digit row, Digit column); }
        static class Rows { %s }
        static class Columns { %s }
        """
            .formatted(
                each(cases, "\n", "record D%d() implements Digit {}"::formatted),
                each(cases, "\n", i -> "int at(D" + i + " r, Digit c) { return " + i + "; }"),
                each(
                    cases,
                    "\n",
                    i -> "String at(Digit r, D" + i + " c) { return \"" + i + "\"; }"));
    String statements =
        """
        Grid grid = Merge.of(Rows.class, new Rows()).and(Columns.class, new Columns()).as(Grid.class);
        List<Digit> digits = List.of(%s);
        return digits.stream()
            .flatMap(row -> digits.stream().map(column -> grid.at(row, column)))
            .map(place -> place.row() + ":" + place.column())
            .collect(java.util.stream.Collectors.joining(" "));
        """
            .formatted(each(cases, ", ", "new D%d()"::formatted));

    assertThat(run(declarations, statements))
        .isEqualTo(each(cases * cases, " ", i -> i / cases + ":" + i % cases));
  }

  private Object mergeResults(int count) throws Exception {
    String declarations =
        """
        interface Gives<T> { T give(); }
        %s
        interface All extends %s {}
        """
            .formatted(
                each(count, "\n", i -> "interface R" + i + " { int m" + i + "(); }"),
                each(count, ", ", i -> "R" + i));
    String statements =
        "Merge m = Merge.empty(); %s return m.as(new TypeRef<Gives<All>>() {}).give().m%d();"
            .formatted(
                each(
                    count,
                    "\n",
                    i -> "m = m.and(new TypeRef<Gives<R" + i + ">>() {}, () -> () -> " + i + ");"),
                count - 1);
    return run(declarations, statements);
  }

  @Test
  void mergesAsManyResultsAsAConstructorTakes() throws Exception {
    assertThat(mergeResults(250)).isEqualTo(249);
  }

  @Test
  void reportsMoreResultsThanAConstructorTakes() {
    MergeException fault = assertThrows(MergeException.class, () -> mergeResults(251));

    assertThat(fault.code()).isEqualTo("Limit");
    assertThat(fault).hasMessageThat().contains("251 results");
  }
}
