package dev.dovetail.processor.fuzz;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.Message;
import dev.dovetail.processor.testing.TestCompiler;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Whatever is declared, the processor neither crashes nor hangs, and no diagnostic stands in a
 * generated file. {@code -Dfuzz.programs} and {@code -Dfuzz.seed} run other programs, and {@code
 * -Dfuzz.compiler=ECJ} the other compiler.
 */
class DeclarationFuzzTest {
  private static final int PROGRAMS = Integer.getInteger("fuzz.programs", 300);
  private static final long SEED = Long.getLong("fuzz.seed", 1);

  private static final TestCompiler COMPILER =
      TestCompiler.valueOf(System.getProperty("fuzz.compiler", "JAVAC"));

  private final Set<String> codes = new TreeSet<>();
  private final List<String> failures = new ArrayList<>();

  @Test
  @Timeout(
      value = 1,
      unit = java.util.concurrent.TimeUnit.HOURS,
      threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void everyProgramCompilesOrGetsDiagnosticsInItsOwnSource() {
    int compiled = 0;
    for (int i = 0; i < PROGRAMS; i++) {
      RandomProgram program = new RandomProgram(new Random(SEED * 1_000_003 + i));
      Compilation result = check(program.source(Set.of()));
      // javac does not look into generated classes after an error, so drop the faulty and retry.
      Set<Integer> faulty = new HashSet<>();
      while (!result.succeeded()
          && faulty.addAll(result.errors().stream().map(Message::line).toList())) {
        result = check(program.source(faulty));
      }
      compiled += result.succeeded() ? result.generatedSources().size() : 0;
    }

    assertWithMessage("%s", String.join("\n====\n", failures)).that(failures.size()).isEqualTo(0);
    assertThat(compiled).isGreaterThan(PROGRAMS / 3);
    assertThat(codes)
        .containsAtLeast("Conflict", "Declaration", "Missing", "Requirement", "Throws");
  }

  private Compilation check(String source) {
    Compilation result = COMPILER.compile(source);
    for (Message message : result.diagnostics()) {
      boolean wrong =
          message.inGeneratedFile()
              || message.code().equals(Optional.of("Internal"))
              || (message.kind() == Diagnostic.Kind.ERROR
                  && (!message.inOwnSource()
                      || (message.code().isEmpty()
                          && !RandomProgram.isClassWithTraits(message.line()))));
      if (wrong) {
        failures.add(
            message
                + "\n"
                + source.substring(source.indexOf('\n'))
                + "\n"
                + result.generatedSources().getOrDefault(message.file(), ""));
        break;
      }
      message.code().ifPresent(codes::add);
    }
    return result;
  }
}
