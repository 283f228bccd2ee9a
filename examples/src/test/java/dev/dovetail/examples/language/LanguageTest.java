package dev.dovetail.examples.language;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.examples.language.core.Scope;
import dev.dovetail.examples.language.syntax.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
  private static Expression parse(String source) {
    return Parser.parse(new ComposedLanguage(), source);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * 3                                            | Int  | 7
          10 - 3 - 2                                           | Int  | 5
          -7 / 2                                               | Int  | -3
          -9223372036854775808 < 0                             | Bool | true
          1000 == 999 + 1                                      | Bool | true
          if false then 1 / 0 else 2                           | Int  | 2
          let x = 1 in let x = x + 1 in x                      | Int  | 2
          let x = 1 in let f = fun (y: Int) -> x in let x = 5 in f(x) | Int | 1
          (fun (a: Int) -> fun (b: Int) -> a - b)(5)(3)        | Int  | 2
          fun (f: Int -> Bool) -> f(0)                         | (Int -> Bool) -> Bool | <function>
          """)
  void checksEvaluatesAndPrints(String source, String type, String value) {
    Expression program = parse(source);

    assertThat(program.type(Scope.empty()).toString()).isEqualTo(type);
    assertThat(program.eval(Scope.empty()).toString()).isEqualTo(value);
    assertThat(program.fold().eval(Scope.empty()).toString()).isEqualTo(value);
    assertThat(program.print()).isEqualTo(source);
  }

  @Test
  void printsOnlyTheParenthesesThatMatter() {
    assertThat(parse("((a-b)-(c-d))*((e*f))/(g)").print())
        .isEqualTo("(a - b - (c - d)) * (e * f) / g");
    assertThat(parse("(if (a<b) then (c) else d)+(let x=(1) in x)").print())
        .isEqualTo("(if a < b then c else d) + (let x = 1 in x)");
  }

  @Test
  void bindersHideTheirNameInTheBodyAlone() {
    assertThat(parse("let x = x in x + y").freeVariables()).containsExactly("x", "y");
    assertThat(parse("let x = 1 in fun (y: Int) -> f(x * y)").freeVariables()).containsExactly("f");
    assertThat(parse("if a < b then c - d else e / f == g").freeVariables())
        .containsExactly("a", "b", "c", "d", "e", "f", "g");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x + 2 * (1 - 4)                      | x + -6
          if 1 == 2 then x else y              | y
          if x then 1 < 2 else false           | if x then true else false
          let f = fun (n: Int) -> 6 / 2 in f(1 + 1) | let f = fun (n: Int) -> 3 in f(2)
          (1 + 1) / (2 - 2)                    | 2 / 0
          """)
  void foldsConstants(String source, String folded) {
    assertThat(parse(source).fold().print()).isEqualTo(folded);
  }

  @Test
  void nodesShowTheirConstructors() {
    assertThat(parse("1 + x").toString()).isEqualTo("add(number(1), variable(x))");
  }
}
