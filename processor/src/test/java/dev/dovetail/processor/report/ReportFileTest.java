package dev.dovetail.processor.report;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.dovetail.processor.DovetailProcessor;
import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.CompileJob;
import dev.dovetail.processor.testing.Message;
import dev.dovetail.processor.testing.TestCompiler;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReportFileTest {
  private static final String SOURCE =
      """
      package shop.core;
      import dev.dovetail.*;
      public class Main {
        @Trait static class Size { int größe() { return 1; } }
        @Trait @Compose(Size.class) interface Bundle {}
        @Compose(Bundle.class) interface App { int größe(); }
      }
      """;
  private static final String BROKEN = SOURCE.replace("int größe(); }", "int limit(); }");
  private static final String FILE = "shop/core/ComposedMain_App.html";

  @ParameterizedTest
  @EnumSource
  void writesNothingUnlessAsked(TestCompiler compiler) {
    Compilation compilation =
        compiler.job().source("shop/core/Main.java", SOURCE).compile().assertClean();
    assertThat(compilation.generatedResources()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void writesOneSelfContainedUtf8PageBesideTheSource(TestCompiler compiler) {
    Compilation compilation = job(compiler, SOURCE).encoding(ISO_8859_1).compile().assertClean();
    assertThat(compilation.generatedResources().keySet()).containsExactly(FILE);
    assertThat(compilation.classFolders().get(0).resolve(FILE).toFile().exists()).isFalse();
    ParsedPage page = ParsedPage.of(compilation, FILE);
    assertThat(page.rows("methods")).contains("int größe() | Size");
    assertThat(compilation.generatedResources().get(FILE))
        .doesNotContainMatch("<script|<link|src=|url\\(|@import|href=\"[^#]");
  }

  @Test
  void isTheSameOnEachCompilerAndInEachLocale() {
    Map<String, String> expected = job(TestCompiler.JAVAC, BROKEN).compile().generatedResources();
    assertThat(expected).containsKey(FILE);
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      for (TestCompiler compiler : TestCompiler.values()) {
        assertThat(job(compiler, BROKEN).compile().generatedResources()).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @EnumSource
  void keepsTheClassWhenThePageCannotBeWritten(TestCompiler compiler) {
    List<String> origins = new ArrayList<>();
    Compilation compilation =
        job(compiler, SOURCE)
            .processors(refusingPages(() -> new IOException("disk full"), origins))
            .compile();
    assertThat(compilation.errors()).isEmpty();
    assertThat(compilation.load("shop.core.ComposedMain_App").getInterfaces()).hasLength(1);
    assertThat(compilation.warnings().toString())
        .contains("cannot write ComposedMain_App.html: disk full");
    assertThat(origins).containsExactly("App");
  }

  @ParameterizedTest
  @EnumSource
  void keepsTheErrorsWhenDrawingFails(TestCompiler compiler) {
    Compilation compilation =
        job(compiler, BROKEN)
            .processors(refusingPages(IllegalStateException::new, new ArrayList<>()))
            .compile();
    assertThat(
            compilation.errors().stream()
                .map(Message::code)
                .flatMap(code -> code.stream())
                .toList())
        .containsExactly("Missing");
    assertThat(compilation.warnings().toString()).contains("could not draw ComposedMain_App.html");
  }

  private static CompileJob job(TestCompiler compiler, String source) {
    return compiler.job().options("-Adovetail.report=true").source("shop/core/Main.java", source);
  }

  /** Dovetail's processor, over a filer that notes a resource's origins and then throws. */
  private static Processor refusingPages(Supplier<Exception> failure, List<String> origins) {
    Processor real = new DovetailProcessor();
    return proxy(
        Processor.class,
        (unused, method, arguments) -> {
          if (!method.getName().equals("init")) {
            return method.invoke(real, arguments);
          }
          ProcessingEnvironment environment = (ProcessingEnvironment) arguments[0];
          Filer filer = refusing(environment.getFiler(), failure, origins);
          InvocationHandler withFiler =
              (self, call, given) ->
                  call.getName().equals("getFiler") ? filer : call.invoke(environment, given);
          return method.invoke(real, proxy(ProcessingEnvironment.class, withFiler));
        });
  }

  private static Filer refusing(Filer real, Supplier<Exception> failure, List<String> origins) {
    return proxy(
        Filer.class,
        (unused, method, arguments) -> {
          if (!method.getName().equals("createResource")) {
            return method.invoke(real, arguments);
          }
          for (Element origin : (Element[]) arguments[3]) {
            origins.add(origin.getSimpleName().toString());
          }
          throw failure.get();
        });
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            ReportFileTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
