package dev.dovetail.examples.lox;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.truth.Correspondence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each script in the language that its folder names, and in every larger one. Comments say
 * what is expected: {@code out:} a printed line, {@code refused:} words of a static error on that
 * line, and {@code fails:} words of a run-time error on that line.
 */
class ScriptsTest {
  private static final Path SCRIPTS = Path.of("src/test/resources/lox");
  private static final List<String> LANGUAGES =
      List.of("calculator", "procedural", "lox", "extended");
  private static final Correspondence<String, Expected> REPORTS =
      Correspondence.from(
          (error, expected) ->
              error.startsWith("[line " + expected.line() + "] Error")
                  && error.contains(expected.text()),
          "reports");

  private record Expected(int line, String text) {}

  static List<Arguments> scripts() throws IOException {
    List<Arguments> runs = new ArrayList<>();
    for (int i = 0; i < LANGUAGES.size(); i++) {
      List<String> able = LANGUAGES.subList(i, LANGUAGES.size());
      try (Stream<Path> files = Files.list(SCRIPTS.resolve(LANGUAGES.get(i)))) {
        files.sorted().forEach(file -> able.forEach(name -> runs.add(Arguments.of(file, name))));
      }
    }
    return runs;
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void doesWhatItsCommentsSay(Path script, String language, @TempDir Path directory)
      throws IOException {
    // With no last line break, the end of the script is on a line that can have a comment.
    String source = Files.readString(script).stripTrailing();
    List<Expected> refused = expected("refused", source);
    List<Expected> fails = expected("fails", source);

    Run run = Run.script(directory, language, source);

    if (fails.isEmpty()) {
      assertThat(run.err()).comparingElementsUsing(REPORTS).containsExactlyElementsIn(refused);
      assertThat(run.status()).isEqualTo(refused.isEmpty() ? 0 : 65);
    } else {
      assertThat(run.err()).hasSize(2);
      assertThat(run.err().get(0)).contains(fails.get(0).text());
      assertThat(run.err().get(1)).isEqualTo("[line " + fails.get(0).line() + "]");
      assertThat(run.status()).isEqualTo(70);
    }
    assertThat(run.out()).isEqualTo(expected("out", source).stream().map(Expected::text).toList());
  }

  private static List<Expected> expected(String kind, String source) {
    return Pattern.compile("// " + kind + ": (.*?)(?= // (refused|fails):|$)", Pattern.MULTILINE)
        .matcher(source)
        .results()
        .map(
            found ->
                new Expected(
                    (int) source.substring(0, found.end()).lines().count(), found.group(1)))
        .toList();
  }
}
