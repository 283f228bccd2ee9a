package dev.dovetail.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.CompileJob;
import dev.dovetail.processor.testing.Message;
import dev.dovetail.processor.testing.TestCompiler;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the case files cannot show: warnings, parameter names, and class paths that change. */
class AnnotationsTest {
  private static final String AS =
      """
      import java.lang.annotation.*;
      @Retention(RetentionPolicy.RUNTIME) public @interface As { %s }
      """;
  private static final String API =
      """
      @dev.dovetail.Compose(Work.class) public interface Api { void run(); }
      """;

  private static List<String> ours(Compilation compilation) {
    assertWithMessage("%s", compilation).that(compilation.succeeded()).isTrue();
    return compilation.warnings().stream()
        .filter(warning -> warning.code().isPresent())
        .map(Message::text)
        .toList();
  }

  private static CompileJob job(TestCompiler compiler) {
    return compiler.job().allowingForeignAnnotations();
  }

  private static String work(String annotation) {
    return "@dev.dovetail.Trait public class Work { " + annotation + " public void run() {} }";
  }

  private static List<String> annotationsOfRun(Compilation compilation) throws Exception {
    return Stream.of(compilation.load("ComposedApi").getMethod("run").getAnnotations())
        .map(annotation -> annotation.annotationType().getSimpleName())
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void aValueThatNamesTheGeneratedClassIsReportedAndNotAwaitedForEver(TestCompiler compiler) {
    Compilation compilation =
        job(compiler)
            .source("As.java", AS.formatted("Class<?> value();"))
            .source("Work.java", work("@As(ComposedApi.class)"))
            .source("Api.java", API)
            .compile();

    assertThat(ours(compilation)).hasSize(1);
    assertThat(ours(compilation).get(0)).contains("@As on Work.run() cannot be carried");
    assertThat(
            compilation.warnings().stream()
                .filter(warning -> warning.text().contains("last round")))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"JAVAC, Gone", "JAVAC, Gone[]", "ECJ, Gone", "ECJ, Gone[]"})
  void aClassThatTheClassPathLacksCostsOnlyItsAnnotation(TestCompiler compiler, String type)
      throws Exception {
    Compilation library =
        job(compiler)
            .source("As.java", AS.formatted("Class<?> value();"))
            .source("Gone.java", "public class Gone {}")
            .source("Work.java", work("@As(" + type + ".class) @org.junit.jupiter.api.Order(1)"))
            .library(Test.class)
            .compile();
    Files.delete(library.classFolders().get(0).resolve("Gone.class"));

    Compilation app =
        job(compiler).after(library).library(Test.class).source("Api.java", API).compile();

    assertThat(ours(app)).isEmpty();
    assertThat(annotationsOfRun(app)).containsExactly("Order");
  }

  @ParameterizedTest
  @EnumSource
  void aFrameworkThatTheClassPathLacksIsReported(TestCompiler compiler) {
    Compilation library =
        job(compiler)
            .library(Test.class)
            .source("Work.java", work("@org.junit.jupiter.api.Test"))
            .compile();

    assertThat(ours(job(compiler).after(library).source("Api.java", API).compile()).get(0))
        .contains(
            "@Test on Work.run() cannot be carried onto the generated class: it is not on the class path");
  }

  @ParameterizedTest
  @EnumSource
  void aTraitCompiledAgainstAnotherVersionOfAnAnnotationBreaksNoGeneratedFile(TestCompiler compiler)
      throws Exception {
    String before = "Level level(); int size(); enum Level { LOW, HIGH }";
    Compilation library =
        job(compiler)
            .source("As.java", AS.formatted(before))
            .source("Work.java", work("@As(level = As.Level.HIGH, size = 1)"))
            .compile();

    for (String after :
        List.of(
            before.replace(", HIGH", ""),
            before.replace("int", "String"),
            before + " int added();")) {
      Compilation app =
          job(compiler)
              .after(library)
              .source("As.java", AS.formatted(after))
              .source("Api.java", API)
              .compile();

      assertThat(ours(app)).isEmpty();
      assertWithMessage(after).that(annotationsOfRun(app)).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aParameterKeepsTheNameThatItsAnnotationBindsBy(TestCompiler compiler) throws Exception {
    Compilation compilation =
        job(compiler)
            .options("-parameters")
            .source("As.java", AS.formatted(""))
            .source(
                "Api.java",
                """
        class Work { public java.util.List<String> run(@As String java, int own, int spare) { return null; } }
        @dev.dovetail.Compose(Work.class) public interface Api { java.util.List<String> run(String a, int b, int c); }
        """)
            .compile()
            .assertClean();

    var run = compilation.load("ComposedApi").getMethod("run", String.class, int.class, int.class);
    assertThat(Stream.of(run.getParameters()).map(parameter -> parameter.getName()))
        .containsExactly("java", "own", "spare")
        .inOrder();
  }

  @ParameterizedTest
  @EnumSource
  void aWarningStandsAtTheCompositionWhereItCanBeSilenced(TestCompiler compiler) {
    String work =
        "@dev.dovetail.Trait public class Work { @org.junit.jupiter.api.BeforeAll static void start() {} public void run() {} }";
    Compilation warned =
        job(compiler)
            .library(Test.class)
            .source("Work.java", work)
            .source("Api.java", API)
            .compile();
    Compilation silent =
        job(compiler)
            .library(Test.class)
            .source("Work.java", work)
            .source("Api.java", "@SuppressWarnings(\"dovetail\") " + API)
            .compile();

    assertThat(
            warned.warnings().stream()
                .filter(warning -> warning.code().isPresent())
                .map(Message::file))
        .containsExactly("Api.java");
    assertThat(ours(silent)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aTraitWithTestsIsNoInnerClassOfTheTestClass(TestCompiler compiler) {
    Compilation compilation =
        job(compiler)
            .library(Test.class)
            .source(
                "Main.java",
                """
      import dev.dovetail.*;
      @Trait abstract class Contract<T> {
        private final T seed;
        Contract(T seed) { this.seed = seed; }
        abstract T next(T value);
        @org.junit.jupiter.api.Test void advances() { System.out.println(next(seed)); }
      }
      @Compose(Contract.class) class Same<T> extends ComposedSame<T> {
        Same(T seed) { super(seed); }
        T next(T value) { return value; }
      }
      class Main { public static void main(String[] args) { new Same<>("a").advances(); } }
      """)
            .compile();

    assertThat(ours(compilation)).isEmpty();
    assertThat(compilation.warnings().stream().filter(Message::inGeneratedFile)).isEmpty();
    assertThat(compilation.runMain()).containsExactly("a");
    assertThat(
            Stream.of(compilation.load("ComposedSame").getDeclaredClasses())
                .map(Class::getSuperclass))
        .doesNotContain(compilation.load("Contract"));
  }
}
