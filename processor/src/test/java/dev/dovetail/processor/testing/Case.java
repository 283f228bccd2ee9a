package dev.dovetail.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A small program and what must come of it, written as one text with marker lines.
 *
 * <ul>
 *   <li>{@code // out: TEXT}: it compiles without a warning, and {@code Main} prints these lines.
 *   <li>{@code // error: Code word ...}: the last compilation fails with a {@code [Dovetail/Code]}
 *       error that holds each word. Every error has a listed code, and stands in the case's source.
 *   <li>{@code //// a/B.java} starts a source file. The first is {@code Main.java} unless named.
 *   <li>{@code //// ----} starts a compilation, which sees the earlier ones as class files alone.
 * </ul>
 *
 * @param compilations the sources of each compilation, by path
 * @param output the lines to be printed
 * @param errors the errors to be reported
 */
public record Case(
    List<Map<String, String>> compilations, List<String> output, List<ExpectedError> errors) {
  private static final String OUT = "// out:";
  private static final String ERROR = "// error:";
  private static final String FILE = "//// ";
  private static final String NEXT_COMPILATION = "//// ----";
  private static final String MAIN = "Main.java";

  /** An error with this code that holds each of these words. */
  public record ExpectedError(String code, List<String> words) {
    boolean hasCodeOf(Message error) {
      return error.code().filter(code::equals).isPresent();
    }

    boolean matches(Message error) {
      return hasCodeOf(error) && words.stream().allMatch(error.text()::contains);
    }
  }

  public Case {
    if (output.isEmpty() == errors.isEmpty()) {
      throw new IllegalArgumentException("A case has either '// out:' or '// error:' lines");
    }
  }

  public static Case parse(String text) {
    List<String> output = new ArrayList<>();
    List<ExpectedError> errors = new ArrayList<>();
    Map<String, String> sources = new LinkedHashMap<>();
    List<Map<String, String>> compilations = new ArrayList<>(List.of(sources));
    String file = MAIN;
    for (String line : text.lines().toList()) {
      if (line.startsWith(OUT)) {
        output.add(after(OUT, line));
      } else if (line.startsWith(ERROR)) {
        List<String> words = List.of(after(ERROR, line).split("\\s+", -1));
        errors.add(new ExpectedError(words.get(0), words.subList(1, words.size())));
      } else if (line.equals(NEXT_COMPILATION)) {
        sources = new LinkedHashMap<>();
        compilations.add(sources);
        file = MAIN;
      } else if (line.startsWith(FILE)) {
        file = after(FILE, line);
      } else if (sources.containsKey(file) || isCode(line)) {
        sources.put(file, sources.getOrDefault(file, "") + line + "\n");
      }
    }
    return new Case(compilations, output, errors);
  }

  /** Fails unless the case does what its markers say. Returns its last compilation. */
  public Compilation check(TestCompiler compiler) {
    Compilation last = job(compiler).sources(compilations.get(0)).compile();
    for (Map<String, String> sources : compilations.subList(1, compilations.size())) {
      last = job(compiler).after(last.assertClean()).sources(sources).compile();
    }
    if (errors.isEmpty()) {
      List<String> printed = last.assertClean().runMain().stream().map(String::strip).toList();
      assertWithMessage("What Main prints").that(printed).isEqualTo(output);
    } else {
      checkErrors(last);
    }
    return last;
  }

  /** No processor claims the annotations that a case declares itself. */
  private CompileJob job(TestCompiler compiler) {
    boolean declaresAnnotations =
        compilations.stream()
            .flatMap(sources -> sources.values().stream())
            .anyMatch(source -> source.contains("@interface"));
    return declaresAnnotations ? compiler.job().allowingForeignAnnotations() : compiler.job();
  }

  private void checkErrors(Compilation compilation) {
    for (Message error : compilation.errors()) {
      if (errors.stream().noneMatch(expected -> expected.hasCodeOf(error))) {
        throw compilation.failure("Unexpected error at " + error.file() + ":" + error.line());
      }
      // ecj drops the position of any diagnostic on a record.
      boolean onRecord =
          compilation.compiler() == TestCompiler.ECJ
              && error.file().isEmpty()
              && error.text().contains("the intersection");
      if (!error.inOwnSource() && !onRecord) {
        throw compilation.failure("An error stands outside the case's source");
      }
    }
    for (ExpectedError expected : errors) {
      if (compilation.errors().stream().noneMatch(expected::matches)) {
        throw compilation.failure("No " + expected.code() + " error holds " + expected.words());
      }
    }
  }

  private static String after(String marker, String line) {
    return line.substring(marker.length()).strip();
  }

  /** The comment that heads a case must not make a file of its own. */
  private static boolean isCode(String line) {
    return !line.isBlank() && !line.startsWith("//");
  }
}
