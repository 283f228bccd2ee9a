package dev.dovetail.processor.report;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.processor.testing.TestCompiler;
import org.junit.jupiter.api.Test;

class StacksTest {
  private static final String TEXT =
      """
      @Trait class Dot { String text() { return "."; } }
      @Trait abstract class A { @Super("text") abstract String below(); String text() { return "A" + below(); } }
      @Trait abstract class B { @Super("text") abstract String below(); String text() { return "B" + below(); } }
      interface Counter { @Stored int count(); }
      """;

  private static ParsedPage page(String source) {
    return ParsedPage.of(
        ParsedPage.job(TestCompiler.JAVAC, source).compile().assertClean(), "ComposedApp.html");
  }

  @Test
  void showsEachMethodsStackFromTheTop() {
    ParsedPage page =
        page(
            TEXT
                + "@Compose({B.class, Dot.class, A.class}) interface App extends Counter { String text(); }");
    assertThat(page.rows("methods"))
        .containsAtLeast(
            "int count() | Counter @Stored",
            "String text() | A layer",
            "- below A | B layer",
            "- below B | Dot")
        .inOrder();
    assertThat(page.sections()).doesNotContain("changes");
  }

  @Test
  void showsTheStackUnderGlue() {
    ParsedPage page =
        page(
            TEXT
                + """
        @Compose({Dot.class, A.class}) abstract class App {
          @Super("text") abstract String below();
          String text() { return below(); }
        }
        """);
    assertThat(page.rows("methods"))
        .containsAtLeast("String text() | App glue", "- below App | A layer", "- below A | Dot")
        .inOrder();
  }

  @Test
  void showsTheStackOfAClassWithTraits() {
    ParsedPage page =
        page(TEXT + "@Compose({Dot.class, A.class, B.class}) class App extends ComposedApp {}");
    assertThat(page.rows("methods"))
        .containsAtLeast("String text() | B layer", "- below B | A layer", "- below A | Dot")
        .inOrder();
  }

  @Test
  void listsTheLayersOfACellFromTheTop() {
    ParsedPage page =
        page(
            """
        @Signature interface Num<E> { E lit(int value); E neg(E inner); }
        interface Eval { int eval(); }
        @Operation(of = Eval.class) class Zero { @Otherwise(open = true) int any() { return 0; } }
        @Operation(of = Eval.class, over = Num.class) class Twice { int lit(@Super Eval below, int value) { return 2 * below.eval(); } }
        @Compose({Twice.class, Zero.class}) interface App extends Num<Eval> {}
        """);
    assertThat(page.rows("grids"))
        .containsAtLeast("lit(int) | Twice layer, Zero @Otherwise", "neg(Eval) | Zero @Otherwise");
  }
}
