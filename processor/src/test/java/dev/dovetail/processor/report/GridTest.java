package dev.dovetail.processor.report;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.processor.testing.TestCompiler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GridTest {
  private static final String LANGUAGE =
      """
      @Signature interface Num<E> { E lit(int value); E add(E left, E right); }
      @Signature interface Neg<E> { E neg(E operand); }
      interface Eval { int eval(); }
      interface Print { String print(); }
      interface Exp extends Eval, Print {}
      @Operation(of = Eval.class, over = Num.class) class EvalNum {
        int lit(int value) { return value; }
        int add(Eval left, Eval right) { return left.eval() + right.eval(); }
      }
      @Operation(of = Eval.class, over = Neg.class) class EvalNeg {
        int neg(Eval operand) { return -operand.eval(); }
      }
      @Operation(of = Eval.class, over = Num.class) class FastEval {
        int lit(int value) { return value; }
        @Otherwise int rest() { return 0; }
      }
      @Operation(of = Print.class, over = {Num.class, Neg.class}) class PrintAll {
        String lit(@Self Exp self, int value) { return "" + self.eval(); }
        @Otherwise String rest() { return "?"; }
      }
      """;

  @ParameterizedTest
  @EnumSource
  void namesTheTraitOfEachCell(TestCompiler compiler) {
    ParsedPage page =
        passing(
            compiler,
            """
        @Compose({EvalNum.class, EvalNeg.class, PrintAll.class})
        interface Lang extends Num<Exp>, Neg<Exp> {}
        """);
    assertThat(page.text("verdict")).isEqualTo("✓ Composed as ComposedLang");
    assertThat(page.sections()).containsExactly("grids", "parts", "methods").inOrder();
    assertThat(page.rows("grids"))
        .containsExactly(
            "Exp | eval() | print()",
            "lit(int) | EvalNum | PrintAll",
            "add(Exp, Exp) | EvalNum | PrintAll @Otherwise",
            "neg(Exp) | EvalNeg | PrintAll @Otherwise")
        .inOrder();
  }

  @ParameterizedTest
  @EnumSource
  void marksMissingAndClashingCellsAndKeepsTheOthers(TestCompiler compiler) {
    ParsedPage page =
        failing(
            compiler,
            """
        @Compose({EvalNum.class, PrintAll.class})
        interface Lang extends Num<Exp>, Neg<Exp> { @Part(without = "add") FastEval fast(); }
        """);
    assertThat(page.sections().get(0)).isEqualTo("errors");
    assertThat(page.text("verdict")).isEqualTo("✗ Failed with 2 errors.");
    assertThat(page.text("errors")).contains("[Dovetail/Conflict] EvalNum and FastEval");
    assertThat(page.text("errors")).contains("[Dovetail/Missing]");
    assertThat(page.rows("grids"))
        .containsExactly(
            "Exp | eval() | print()",
            "lit(int) | ≠ clash EvalNum, FastEval | PrintAll",
            "add(Exp, Exp) | EvalNum | PrintAll @Otherwise",
            "neg(Exp) | ✗ missing | PrintAll @Otherwise")
        .inOrder();
    assertThat(page.rows("methods"))
        .containsAtLeast("Exp neg(Exp) | ✗ missing in its result", "- .eval() | ✗ missing")
        .inOrder();
  }

  @ParameterizedTest
  @EnumSource
  void givesACellOfAFailedRowToThePartThatOverrides(TestCompiler compiler) {
    ParsedPage page =
        failing(
            compiler,
            """
        @Compose({}) interface Lang extends Num<Exp>, Neg<Exp> {
          @Part EvalNum slow();
          @Part(overrides = "slow") FastEval fast();
        }
        """);
    assertThat(page.rows("grids"))
        .containsAtLeast(
            "lit(int) | FastEval | ✗ missing",
            "add(Exp, Exp) | FastEval @Otherwise | ✗ missing",
            "neg(Exp) | ✗ missing | ✗ missing");
    assertThat(page.rows("changes"))
        .contains("EvalNum | lit(int) | replaced | FastEval (which takes precedence)");
  }

  @ParameterizedTest
  @EnumSource
  void tellsApartAlgebrasWhoseResultsShareOneClass(TestCompiler compiler) {
    ParsedPage page =
        passing(
            compiler,
            """
        interface Leaves<E> { E one(); }
        interface Trees<E> { E two(); }
        class EvalOne { Eval one() { return () -> 1; } }
        class EvalTwo { Eval two() { return () -> 2; } }
        class PrintBoth { Print one() { return () -> "1"; } Print two() { return () -> "2"; } }
        @Compose({EvalOne.class, EvalTwo.class, PrintBoth.class})
        interface Lang extends Leaves<Exp>, Trees<Exp> {}
        """);
    assertThat(page.rows("grids"))
        .containsExactly(
            "Exp | eval() | print()", "one() | EvalOne | PrintBoth", "two() | EvalTwo | PrintBoth");
  }

  @ParameterizedTest
  @EnumSource
  void drawsAGridForEachSort(TestCompiler compiler) {
    ParsedPage page =
        passing(
            compiler,
            """
        @Signature interface Stmts<E, S> { E zero(); S show(E value); S skip(); }
        @Operation(of = Eval.class, over = Stmts.class, sort = "E") class Values {
          int zero() { return 0; }
        }
        @Operation(of = Print.class, over = Stmts.class, sort = "S") class Shows {
          @Otherwise String rest() { return ""; }
        }
        @Compose({Values.class, Shows.class}) interface Lang extends Stmts<Eval, Print> {
          @Override default Print skip() { return () -> "skip"; }
        }
        """);
    assertThat(page.rows("grids"))
        .containsExactly(
            "Eval | eval()",
            "zero() | Values",
            "Print | print()",
            "show(Eval) | Shows @Otherwise",
            "skip() | Lang glue");
  }

  private static ParsedPage passing(TestCompiler compiler, String source) {
    return ParsedPage.of(
        ParsedPage.job(compiler, LANGUAGE + source).compile().assertClean(), "ComposedLang.html");
  }

  private static ParsedPage failing(TestCompiler compiler, String source) {
    return ParsedPage.of(
        ParsedPage.job(compiler, LANGUAGE + source).compile(), "ComposedLang.html");
  }
}
