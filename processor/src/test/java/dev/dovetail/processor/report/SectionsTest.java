package dev.dovetail.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.TestCompiler;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SectionsTest {
  private static final String SHOP =
      """
      interface Named { String name(); }
      interface Clock { long now(); void reset(); }
      interface Audit { void audit(); }
      @Trait abstract class Greets {
        abstract String name();
        @Self abstract Named self();
        String greet() { return salute() + name(); }
        String salute() { return "Hello "; }
      }
      @Trait class Identity {
        private final String id;
        Identity(String id) { this.id = id; }
        String id() { return id; }
        String secret() { return ""; }
      }
      @Trait class Logs { void log() {} public void audit() {} void flush() {} }
      @Trait @Compose(Greets.class) abstract class Polite { String salute() { return "Dear "; } }
      @Compose(Polite.class) abstract class App {
        @Part(rename = @Rename(from = "id", to = "name")) abstract Identity identity();
        @Part(without = "flush", minus = Audit.class) abstract Logs logs();
        @Part abstract Clock clock();
        abstract String greet();
        abstract String name();
        abstract long now();
        String title() { return name(); }
      }
      """;

  @ParameterizedTest
  @EnumSource
  void showsPartsMethodsNeedsAndChanges(TestCompiler compiler) {
    ParsedPage page = page(ParsedPage.job(compiler, SHOP).compile().assertClean());
    assertThat(page.rows("parts"))
        .containsExactly(
            "# | Part | Nature | Declared with",
            "| App | composition | rule = APART",
            "1 | - Polite | composite trait | rule = APART",
            "2 | -- Greets | trait |",
            "3 | - Identity | trait | @Part identity() rename id to name takes String id",
            "4 | - Logs | trait | @Part logs() without flush minus Audit",
            "5 | - Clock clock() | object, handed in | @Part clock() takes Clock clock")
        .inOrder();
    assertThat(page.rows("methods"))
        .containsAtLeast(
            "Identity identity() | Identity (the part itself)",
            "String greet() | Greets",
            "String name() | Identity via String id()",
            "long now() | Clock clock()",
            "String title() | App glue");
    assertThat(page.rows("needs"))
        .containsExactly(
            "Need | Met by",
            "Greets requires String name() | Identity via String id()",
            "Greets needs the whole for Named self() | Identity (a view of the merge)",
            "- .name() | Identity via String id()",
            "Greets's own calls of String salute() | Polite glue");
    assertThat(page.rows("changes"))
        .containsExactly(
            "Part | Its method | Is | By what, or why",
            "Greets | salute() | replaced | Polite glue",
            "Identity | id() | renamed to name | rename on identity()",
            "Identity | secret() | hidden | no goal method uses it",
            "Logs | log() | hidden | no goal method uses it",
            "Logs | audit() | left out | minus = Audit on logs()",
            "Logs | flush() | left out | without = \"flush\" on logs()",
            "Clock clock() | reset() | hidden | no goal method uses it");
  }

  @ParameterizedTest
  @EnumSource
  void followsBranchesAndRecursiveResults(TestCompiler compiler) {
    String source =
        """
        sealed interface Shape {}
        record Dot() implements Shape {}
        record Box() implements Shape {}
        interface Left { int left(); Left next(); }
        interface Right { int right(); Right next(); }
        interface Both { int left(); int right(); Both next(); }
        class A { int area(Dot dot) { return 0; } Left first() { return null; } }
        class B { int area(Box box) { return 1; } Right first() { return null; } }
        @Compose({A.class, B.class}) interface App { int area(Shape shape); Both first(); }
        """;
    assertThat(page(ParsedPage.job(compiler, source).compile().assertClean()).rows("methods"))
        .containsExactly(
            "Method | Given by",
            "int area(Shape) | A, B (chosen at run time)",
            "- case (Dot) | A via int area(Dot)",
            "- case (Box) | B via int area(Box)",
            "Both first() | A, B (results merged)",
            "- .left() | A",
            "- .right() | B",
            "- .next() | A, B (and so on, as above)");
  }

  @ParameterizedTest
  @EnumSource
  void marksWhatFailed(TestCompiler compiler) {
    String source =
        """
        sealed interface Shape {}
        record Dot() implements Shape {}
        record Box() implements Shape {}
        abstract class A {
          abstract int need();
          int area(Dot dot) { return 0; }
          int size() { return 0; }
          int unused() { return 0; }
          void save() throws java.io.IOException {}
        }
        class B { int size() { return 1; } int unused() { return 0; } int fine() { return 0; } }
        @Compose({A.class, B.class})
        interface App { int area(Shape shape); int size(); void save(); int absent(); int fine(); }
        """;
    ParsedPage page = page(ParsedPage.job(compiler, source).compile());
    assertThat(page.rows("methods"))
        .containsExactly(
            "Method | Given by",
            "int area(Shape) | ✗ missing for (Box)",
            "int size() | ≠ clash A, B",
            "void save() | ! throws A (IOException)",
            "int absent() | ✗ missing",
            "int fine() | B");
    assertThat(page.rows("needs")).contains("A requires int need() | ✗ missing");
    assertThat(page.rows("changes")).contains("B | unused() | hidden | ≠ clash A, B");
  }

  @ParameterizedTest
  @EnumSource
  void showsTheWrittenPartsWhereDeclarationsAreAtFault(TestCompiler compiler) {
    String source =
        """
        class A {}
        @Trait class B { void run() {} }
        @Compose(A.class) interface App { @Part(without = "<script>&\\"\\0") B b(); }
        """;
    ParsedPage page = page(ParsedPage.job(compiler, source).compile());
    assertThat(page.sections()).containsExactly("errors", "parts").inOrder();
    assertThat(page.text("errors")).contains("<script>&\"\uFFFD");
    assertThat(page.all("script").toList()).isEmpty();
    assertThat(page.rows("parts"))
        .containsAtLeast("| A | listed in @Compose |", "| B b() | @Part method |");
  }

  @ParameterizedTest
  @EnumSource
  void drawsAMixin(TestCompiler compiler) {
    String source =
        """
        interface Named { String name(); }
        interface Greeting { String greet(); }
        @Trait(mixin = Greeting.class) abstract class Greets implements Named {
          public String greet() { return name(); }
        }
        """;
    ParsedPage page =
        ParsedPage.of(ParsedPage.job(compiler, source).compile().assertClean(), "GreetsMixin.html");
    assertThat(page.rows("methods")).contains("String greet() | Greets");
    assertThat(page.rows("needs")).contains("Greets requires String name() | self");
  }

  @Test
  void boundsThePathsOfAHugeResult() {
    String source =
        IntStream.range(0, 200)
                .mapToObj(i -> "int m" + i + "();")
                .collect(joining(" ", "interface Wide {", "}"))
            + "interface Other { int other(); } interface Both extends Wide, Other {}"
            + "class A { Wide get() { return null; } } class B { Other get() { return null; } }"
            + "@Compose({A.class, B.class}) interface App { Both get(); }";
    List<String> rows =
        page(ParsedPage.job(TestCompiler.JAVAC, source).compile().assertClean()).rows("methods");
    assertThat(rows).hasSize(53);
    assertThat(rows.get(52)).isEqualTo("- … | more paths are not shown");
  }

  private static ParsedPage page(Compilation compilation) {
    return ParsedPage.of(compilation, "ComposedApp.html");
  }

  @Test
  void showsAClassWithTraitsAndItsOverrides() {
    String source =
        """
      @Trait class Counter { public int next() { return 1; } public int size() { return 1; } }
      @Trait abstract class Ids { abstract String prefix(); public int size() { return 2; } }
      @Compose({Counter.class, Ids.class}) abstract class App extends ComposedApp {
        @Override public int next() { return 2 * super.next(); }
        @Override public int size() { return superIds().size(); }
      }
      """;
    assertThat(
            page(ParsedPage.job(TestCompiler.JAVAC, source).compile().assertClean())
                .rows("methods"))
        .containsExactly(
            "Method | Given by",
            "int next() | App glue",
            "super's int next() | Counter",
            "int size() | App glue",
            "String prefix() | left to subclasses");
  }
}
