package dev.dovetail.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.Message;
import dev.dovetail.processor.testing.TestCompiler;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Large programs below each limit compile and run; past it they get a Limit. The heap is 512 MB.
 */
class LimitsTest {
  private static String each(int count, String pattern, String separator) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("#", "" + i).replace("%", "" + (i + 1)))
        .collect(joining(separator));
  }

  private static Compilation compile(String declarations, String printed) {
    return TestCompiler.JAVAC.compile(
        "import dev.dovetail.*;\n"
            + declarations
            + "\nclass Main { public static void main(String[] args) { System.out.println("
            + printed
            + "); } }");
  }

  private static void assertLimit(String declarations, String words) {
    List<Message> errors = compile(declarations, "0").errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0).text()).startsWith("[Dovetail/Limit]");
    assertThat(errors.get(0).text()).contains(words);
    assertThat(errors.get(0).inOwnSource()).isTrue();
  }

  @Test
  void theHeapIsSmall() {
    assertThat(Runtime.getRuntime().maxMemory()).isAtMost(512L << 20);
  }

  private static String parts(int count, int methodsEach, String kind) {
    return each(
            count,
            "@Trait class T# { "
                + each(methodsEach, "int m@_#() { return @; }", " ").replace("@", "#")
                + " }",
            "\n")
        + "@Compose({"
        + each(count, "T#.class", ",")
        + "}) "
        + kind
        + " Big {"
        + each(count, each(methodsEach, "abstract int m@_#();", " ").replace("@", "#"), "\n")
        + "}";
  }

  @ParameterizedTest
  @ValueSource(strings = {"interface", "abstract class"})
  void aThousandPartsWithTenThousandGoalMethods(String kind) {
    assertThat(
            compile(parts(1_000, 10, kind), "new ComposedBig().m999_9()").assertClean().runMain())
        .containsExactly("999");
  }

  @Test
  void aThousandPartsThatEachRequireTheLast() {
    String traits =
        "class T0 { int m0() { return 0; } }"
            + each(
                999,
                "abstract class T% { abstract int m#(); int m%() { return m#() + 1; } }",
                "\n");
    String whole = "@Compose({" + each(1_000, "T#.class", ",") + "}) interface Big { int m999(); }";
    assertThat(compile(traits + whole, "new ComposedBig().m999()").assertClean().runMain())
        .containsExactly("999");
  }

  @Test
  void aThousandPartsThatAllClashUnderFirstWins() {
    String whole =
        "@Compose(rule = MergeRule.FIRST_WINS, value = {"
            + each(1_000, "T#.class", ",")
            + "}) interface Big { int m(); }";
    assertThat(
            compile(
                    each(1_000, "class T# { int m() { return %; } }", "\n") + whole,
                    "new ComposedBig().m()")
                .assertClean()
                .runMain())
        .containsExactly("1");
  }

  @Test
  void overAThousandParts() {
    assertLimit(parts(1_001, 1, "interface"), "over 1,000 parts");
  }

  @Test
  void compositesThatDoubleAtEachLevel() {
    String levels =
        each(40, "@Trait @Compose interface C% { @Part C# a%(); @Part C# b%(); }", "\n");
    List<Message> errors = compile("@Trait interface C0 {}" + levels, "0").errors();
    assertThat(errors.stream().map(Message::code).distinct().toList())
        .containsExactly(Optional.of("Limit"));
  }

  @Test
  void moreMethodsThanAClassFileHolds() {
    assertLimit(parts(200, 100, "abstract class"), "a limit of the JVM");
  }

  @Test
  void moreConstructorParametersThanTheJvmTakes() {
    assertLimit(
        each(255, "interface P# {}", " ")
            + "@Compose interface Big {"
            + each(255, "@Part P# p#();", " ")
            + "}",
        "over 254 parameters");
  }

  private static String nested(int depth) {
    return each(
            depth,
            "interface A# { A% next(); } interface B# { B% next(); } interface G# { G% next(); }",
            "\n")
        + "interface A# { int a(); } interface B# { int b(); } interface G# { int a(); int b(); }"
            .replace("#", "" + depth)
        + "@Compose interface Deep extends G0 { @Part A0 left(); @Part B0 right(); }";
  }

  @Test
  void resultsNestedSixtyFourDeep() {
    assertThat(
            compile(nested(64), "ComposedDeep.class.getDeclaredClasses().length")
                .assertClean()
                .runMain())
        .containsExactly("64");
  }

  @Test
  void resultsNestedDeeper() {
    assertLimit(nested(65), "over 64 deep");
  }

  @ParameterizedTest
  @ValueSource(strings = {"APART", "FIRST_WINS"})
  void typesThatDoubleOrBranchAsTheyGrow(String rule) {
    for (String methods :
        List.of("N<java.util.Map<T, T>> next();", "N<T[]> next(); N<java.util.List<T>> other();")) {
      String types =
          Stream.of("A", "B", "G")
              .map(n -> "interface N<T> { M }".replace("M", methods).replaceAll("\\bN\\b", n))
              .collect(joining());
      String whole =
          "@Compose(rule = MergeRule."
              + rule
              + ") interface Endless { G<String> start(); @Part Starts<A<String>> a(); @Part"
              + " Starts<B<String>> b(); }";
      assertLimit("interface Starts<T> { T start(); }" + types + whole, "start()");
    }
  }

  private static String sealed(int cases) {
    return "sealed interface S {" + each(cases, "record C#() implements S {}", " ") + "}";
  }

  @Test
  void oneDecidingArgumentOfFiveIsTheOnlyOneTested() {
    String branches =
        "class Third {" + each(10, "int pick(S a, S b, S.C# c, S d, S e) { return #; }", " ") + "}";
    Compilation compiled =
        compile(
            sealed(10)
                + branches
                + "@Compose(Third.class) interface Pick { int pick(S a, S b, S c, S d, S e); }",
            "new ComposedPick().pick(null, null, new S.C7(), null, null)");
    assertThat(compiled.assertClean().runMain()).containsExactly("7");
    assertThat(compiled.generatedSources().get("ComposedPick.java").split("instanceof", -1))
        .hasLength(11);
  }

  /** Each part reads one argument and gives one method of the result. */
  private static String product(int parameters) {
    String all = each(parameters, "S p#", ", ");
    StringBuilder source = new StringBuilder(sealed(10));
    for (int i = 0; i < parameters; i++) {
      source.append(
          "interface R%1$d { int r%1$d(); } class P%1$d { %2$s }"
              .formatted(
                  i,
                  each(
                      10,
                      "R"
                          + i
                          + " of("
                          + all.replace("S p" + i, "S.C# p" + i)
                          + ") { return () -> #; }",
                      " ")));
    }
    return source
        + "interface All extends "
        + each(parameters, "R#", ", ")
        + " {} @Compose({"
        + each(parameters, "P#.class", ",")
        + "}) interface Product { All of("
        + all
        + "); }";
  }

  @Test
  void tenThousandBranches() {
    String call = "new ComposedProduct().of(new S.C9(), new S.C8(), new S.C7(), new S.C6())";
    assertThat(
            compile(product(4), call + ".r0() + \" \" + " + call + ".r3()").assertClean().runMain())
        .containsExactly("9 6");
  }

  @Test
  void overTenThousandBranches() {
    assertLimit(product(5), "over 10,000 dispatch branches");
  }
}
