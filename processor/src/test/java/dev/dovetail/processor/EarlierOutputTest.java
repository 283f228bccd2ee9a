package dev.dovetail.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.CompileJob;
import dev.dovetail.processor.testing.Message;
import dev.dovetail.processor.testing.TestCompiler;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A compilation that is handed what an earlier one generated, as source or as class files. */
class EarlierOutputTest {
  private static final String PROGRAM =
      """
      import dev.dovetail.*;
      @Trait class Parts { int a() { return 1; } int b() { return 2; } }
      @Compose interface Outer { @Part ComposedInner inner(); %s }
      @Compose(Parts.class) interface Inner { %s }
      class Main {
        public static void main(String[] args) {
          System.out.println(new ComposedOuter(new ComposedInner()).a());
        }
      }
      """;
  private static final String A = "int a();";
  private static final String BOTH = "int a(); int b();";
  private static final String HOST = "@dev.dovetail.Compose interface Whole {}";

  private static CompileJob job(TestCompiler compiler, String outer, String inner) {
    return compiler.job().source("Main.java", PROGRAM.formatted(outer, inner));
  }

  /** javac remarks on each class that a processor generates again. */
  private static CompileJob again(Compilation earlier, String outer, String inner) {
    return job(earlier.compiler(), outer, inner).allowingForeignAnnotations().after(earlier);
  }

  private static String onlyError(CompileJob job) {
    List<Message> errors = job.compile().errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0).inOwnSource()).isTrue();
    return errors.get(0).text();
  }

  @ParameterizedTest
  @EnumSource
  void acceptsItsOwnSourcesAmongTheInputs(TestCompiler compiler) {
    Map<String, String> generated = job(compiler, A, A).compile().generatedSources();
    Compilation second =
        job(compiler, A, A).allowingForeignAnnotations().sources(generated).compile();
    assertThat(second.assertClean().runMain()).containsExactly("1");
  }

  @ParameterizedTest
  @EnumSource
  void acceptsItsOwnClassesOnTheClassPath(TestCompiler compiler) {
    Compilation second = again(job(compiler, A, A).compile(), A, A).compile();
    assertThat(second.assertClean().runMain()).containsExactly("1");
  }

  @ParameterizedTest
  @EnumSource
  void namesTheInputThatIsOutOfDate(TestCompiler compiler) {
    Map<String, String> generated = job(compiler, BOTH, BOTH).compile().generatedSources();
    assertThat(
            onlyError(
                job(compiler, "int a(); default int b() { return 0; }", BOTH).sources(generated)))
        .startsWith("[Dovetail/Declaration] ComposedOuter is out of date");
  }

  @Test
  void seesWhatAStaleClassLacks() {
    Compilation second = again(job(TestCompiler.JAVAC, A, A).compile(), BOTH, BOTH).compile();
    assertThat(second.assertClean().runMain()).containsExactly("1");
  }

  @Test
  void doesNotSeeWhatAStaleClassStillHas() {
    assertThat(onlyError(again(job(TestCompiler.JAVAC, BOTH, BOTH).compile(), BOTH, A)))
        .startsWith("[Dovetail/Missing] in Outer, nothing gives b()");
  }

  @ParameterizedTest
  @EnumSource
  void refusesAUsersCompiledClassOfThatName(TestCompiler compiler) {
    Compilation library = compiler.compile("final class ComposedWhole {}");
    assertThat(onlyError(compiler.job().after(library).source("Whole.java", HOST)))
        .contains("ComposedWhole, which exists already");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "interface Whole {} final class ComposedWhole implements Whole {}",
        "final class WholeMixin { static dev.dovetail.runtime.Mixin<Object, Runnable> of() { return null; } }"
      })
  void replacesAnUnmarkedClassOfTheFirstRelease(String earlier) {
    String host =
        earlier.contains("Mixin")
            ? "@dev.dovetail.Trait(mixin = Runnable.class) class Whole { public void run() {} }"
            : HOST;
    Compilation second =
        TestCompiler.JAVAC
            .job()
            .allowingForeignAnnotations()
            .after(TestCompiler.JAVAC.compile(earlier))
            .source("Whole.java", host)
            .compile();
    assertThat(second.assertClean().generatedSources()).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void knowsTheParameterNamesOfACompiledSignature(TestCompiler compiler) {
    Compilation library =
        compiler.compile(
            """
        @dev.dovetail.Signature interface Num<E> { E lit(int digits); E lit(String[] texts, E next); }
        interface Eval { int eval(java.net.URL base, int depth, int width); }
        """);
    String error =
        onlyError(
            compiler
                .job()
                .after(library)
                .source(
                    "Op.java",
                    "@dev.dovetail.Operation(of = Eval.class, over = Num.class) class Op {}"));
    assertThat(error).contains("lit(int digits, URL url, int value, int value2)");
    assertThat(error).contains("lit(String[] texts, Eval next, ");
  }
}
