package dev.dovetail.examples.language;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private record Outcome(int status, List<String> out, List<String> err) {}

  private static Outcome run(String... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status =
        Main.run(
            List.of(args), new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    return new Outcome(
        status, out.toString(UTF_8).lines().toList(), err.toString(UTF_8).lines().toList());
  }

  /** The one line that a faulty program gives. */
  private static String failure(String source) {
    Outcome outcome = run(source);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).hasSize(1);
    return outcome.err().get(0);
  }

  @Test
  void theSampleShowsEveryOperation() {
    Outcome outcome = run();

    assertThat(outcome.status()).isEqualTo(0);
    assertThat(outcome.out())
        .containsExactly(
            "program:        let double = fun (n: Int) -> n * (1 + 1) in"
                + " if 2 < 3 then double(answer) else 0",
            "free variables: [answer]",
            "folded:         let double = fun (n: Int) -> n * 2 in double(answer)",
            "type:           Int",
            "value:          84")
        .inOrder();
  }

  @Test
  void theArgumentsAreTheProgram() {
    assertThat(run("1", "+", "2").out()).contains("value:          3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""           | syntax error at character 1: expected an expression but found the end of the program
          (1           | syntax error at character 3: expected ')' but found the end of the program
          1 $ 2        | syntax error at character 3: expected the end of the program but found '$'
          let in = 1   | syntax error at character 5: expected a name but found 'in'
          -x           | syntax error at character 2: expected a number but found 'x'
          fun (x: Txt) | syntax error at character 9: expected a type but found 'Txt'
          1 + true     | type error: expected Int but found Bool
          1(2)         | type error: expected a function but found Int
          x + 1        | unbound variable: x
          1 / (2 - 2)  | division by zero
          if 1 then 2 else 3        | type error: expected Bool but found Int
          if true then 2 else false | type error: expected Int but found Bool
          (fun (b: Bool) -> b)(1)   | type error: expected Bool but found Int
          9223372036854775808       | syntax error at character 1: the number does not fit in 64 bits
          9223372036854775807 + 1   | overflow: the result does not fit in 64 bits
          -9223372036854775808 / -1 | overflow: the result does not fit in 64 bits
          """)
  void aFaultIsOneLine(String source, String message) {
    assertThat(failure(source)).isEqualTo(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "1 + ", "1 * ", "f(", "let x = 1 in ", "if ", "fun (x: Int) -> "})
  void absurdNestingIsRefused(String opening) {
    assertThat(failure(opening.repeat(100_000))).endsWith("nested more than 500 deep");
  }

  @Test
  void absurdTypesAreRefused() {
    assertThat(failure("fun (x: " + "(".repeat(100_000))).endsWith("nested more than 500 deep");
    assertThat(failure("fun (x: " + "Int -> ".repeat(100_000)))
        .endsWith("nested more than 500 deep");
  }

  @Test
  void callsThatExhaustTheStackAreReported() {
    // wrap puts one call around a function, and each redefinition doubles that.
    String source =
        "let wrap = fun (f: Int -> Int) -> fun (n: Int) -> f(n) + 1 in "
            + "let wrap = fun (f: Int -> Int) -> wrap(wrap(f)) in ".repeat(18)
            + "wrap(fun (n: Int) -> n)(0)";

    assertThat(failure(source)).isEqualTo("stack overflow: the program nests too deeply");
  }
}
