package dev.dovetail.processor.testing;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A harness that let faults pass would make every other test worthless. */
class HarnessTest {
  private static final String PRINTS =
      "class Main { public static void main(String[] args) { System.out.println(%s); } }\n";
  private static final String MISUSE = "import dev.dovetail.*;\n@Compose final class Done {}\n";

  @ParameterizedTest
  @EnumSource
  void seesEarlierCompilations(TestCompiler compiler) {
    Case.parse(
            """
            // A heading.
            // out: 3
            //// a/A.java
            package a; public class A { public static int one() { return 1; } }
            //// ----
            class B { static int two() { return 2; } }
            //// ----
            """
                + PRINTS.formatted("a.A.one() + B.two()"))
        .check(compiler);
  }

  @ParameterizedTest
  @EnumSource
  void readsAnotherEncoding(TestCompiler compiler) {
    CompileJob job = compiler.job().encoding(ISO_8859_1);
    assertThat(job.source("Main.java", PRINTS.formatted("\"Größe\"")).compile().runMain())
        .containsExactly("Größe");
  }

  @ParameterizedTest
  @EnumSource
  void placesAProcessorsError(TestCompiler compiler) {
    Compilation compilation = Case.parse("// error: Declaration Done\n" + MISUSE).check(compiler);
    assertThat(compilation.succeeded()).isFalse();
    assertThat(compilation.errors()).hasSize(1);
    assertThat(compilation.errors().get(0).toString())
        .startsWith("Main.java:2: error: [Dovetail/Declaration]");
  }

  @ParameterizedTest
  @EnumSource
  void keepsGeneratedFilesAndTheirWarnings(TestCompiler compiler) {
    String raw = "class Made { java.util.List list; }";
    Compilation compilation = generate(compiler, raw);
    assertThat(compilation.generatedSources()).containsExactly("Made.java", raw);
    assertThat(compilation.generatedResources()).containsExactly("notes/made.txt", "made");
    assertThat(compilation.load("Made").getName()).isEqualTo("Made");
    assertThat(compilation.warnings().stream().map(Message::inGeneratedFile).toList())
        .containsExactly(true);
    assertThrows(AssertionError.class, compilation::assertClean);
  }

  @ParameterizedTest
  @EnumSource
  void honoursSuppressedWarnings(TestCompiler compiler) {
    generate(compiler, "@SuppressWarnings(\"rawtypes\") class Made { java.util.List list; }")
        .assertClean();
  }

  @ParameterizedTest
  @EnumSource
  void refusesACaseThatDoesSomethingElse(TestCompiler compiler) {
    assertFails(compiler, "// out: 2\n" + PRINTS.formatted("1"), "What Main prints");
    assertFails(compiler, "// out: 1\n" + PRINTS.formatted("args[0]"), "Main threw");
    assertFails(compiler, "// out: 1\n" + MISUSE, "Expected no error");
    assertFails(compiler, "// error: Missing\nclass Fine {}", "No Missing error");
    assertFails(compiler, "// error: Missing\nclass Bad { int i = true; }", "Unexpected error");
    assertFails(compiler, "// error: Missing\n" + MISUSE, "Unexpected error");
    assertFails(compiler, "// error: Declaration Absent\n" + MISUSE, "holds [Absent]");
  }

  @Test
  void refusesACaseThatExpectsNothing() {
    assertThrows(IllegalArgumentException.class, () -> Case.parse("class Main {}"));
  }

  private static void assertFails(TestCompiler compiler, String text, String reason) {
    Case parsed = Case.parse(text);
    assertThat(assertThrows(AssertionError.class, () -> parsed.check(compiler)))
        .hasMessageThat()
        .contains(reason);
  }

  private static Compilation generate(TestCompiler compiler, String made) {
    return compiler
        .job()
        .source("Main.java", "class Main {}")
        .processors(new Maker(made))
        .compile();
  }

  /** Writes the class {@code Made} and one resource. */
  @SupportedAnnotationTypes("*")
  private static final class Maker extends AbstractProcessor {
    private final String source;
    private boolean done;

    Maker(String source) {
      this.source = source;
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!done) {
        done = true;
        Filer filer = processingEnv.getFiler();
        try (Writer java = filer.createSourceFile("Made").openWriter();
            Writer text =
                filer
                    .createResource(StandardLocation.CLASS_OUTPUT, "", "notes/made.txt")
                    .openWriter()) {
          java.write(source);
          text.write("made");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
