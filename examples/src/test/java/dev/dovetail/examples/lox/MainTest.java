package dev.dovetail.examples.lox;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @TempDir Path directory;

  @Test
  void runsLoxUnlessToldOtherwise() throws IOException {
    Path file =
        Files.writeString(directory.resolve("a.lox"), "class A {} var break = A;\r\nprint break;");
    assertThat(Run.of(file.toString())).isEqualTo(new Run(0, List.of("A"), List.of()));
  }

  @Test
  void explainsWrongArguments() {
    assertThat(Run.of().status()).isEqualTo(64);
    assertThat(Run.of("--basic", "a.lox").status()).isEqualTo(64);
    assertThat(Run.of(directory.toString()))
        .isEqualTo(new Run(66, List.of(), List.of("Cannot read " + directory + ".")));
  }

  @ParameterizedTest
  @CsvSource({
    "calculator, var a;",
    "calculator, print 1 < 2;",
    "calculator, print \"a\";",
    "procedural, class A {}",
    "procedural, clock.x;",
    "extended, var break;"
  })
  void aLanguageHasOnlyItsOwnSyntax(String language, String source) throws IOException {
    assertThat(Run.script(directory, language, source).status()).isEqualTo(65);
  }

  @Test
  void allows255ParametersAndArguments() throws IOException {
    String method = "class A { m(%s) { return p254; } }".formatted(list("p", 255));
    assertThat(lox(method + "print A().m(%s);".formatted(list("", 255))).out())
        .containsExactly("254");
  }

  @Test
  void refusesThe256th() throws IOException {
    assertThat(lox("fun f(%s) {}\nf(%s);".formatted(list("p", 256), list("", 256))).err())
        .containsExactly(
            "[line 256] Error at 'p255': There can be at most 255 parameters.",
            "[line 512] Error at '255': There can be at most 255 arguments.");
  }

  @Test
  void runsDeeplyNestedCode() throws IOException {
    int depth = 20_000;
    String parentheses = "print " + "(".repeat(depth) + "1" + ")".repeat(depth) + ";";
    String chain = "print 0" + " + 1".repeat(depth) + ";";
    String blocks = "{ var a = 3;" + "{".repeat(depth) + "print a;" + "}".repeat(depth + 1);
    assertThat(lox(parentheses + chain + blocks).out())
        .containsExactly("1", "20000", "3")
        .inOrder();
  }

  private Run lox(String source) throws IOException {
    return Run.script(directory, "lox", source);
  }

  private static String list(String prefix, int size) {
    return IntStream.range(0, size).mapToObj(i -> prefix + i).collect(joining(",\n"));
  }
}
