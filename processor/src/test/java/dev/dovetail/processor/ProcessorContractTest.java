package dev.dovetail.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.Message;
import dev.dovetail.processor.testing.TestCompiler;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import org.junit.jupiter.api.Test;

/** How the processor behaves toward the compiler and the build tool. */
class ProcessorContractTest {
  private static final String TWO =
      """
      import dev.dovetail.*;
      @Trait(mixin = Runnable.class) class Idle implements Runnable { public void run() {} }
      @Compose(Idle.class) interface First extends Runnable {}
      @Compose(Idle.class) interface Second extends Runnable {}
      class Main { Runnable both(boolean first) { return first ? new ComposedFirst() : new ComposedSecond(); } }
      """;

  /** Sees each call that the processor makes on a compiler service, before the service does. */
  private interface Watcher {
    void see(String method, Object[] arguments);
  }

  private static <T> T watched(Class<T> service, T real, Watcher watcher) {
    return service.cast(
        Proxy.newProxyInstance(
            ProcessorContractTest.class.getClassLoader(),
            new Class<?>[] {service},
            (proxy, method, arguments) -> {
              watcher.see(method.getName(), arguments);
              try {
                Object result = method.invoke(real, arguments);
                return result instanceof Filer filer
                    ? watched(Filer.class, filer, watcher)
                    : result instanceof Elements elements
                        ? watched(Elements.class, elements, watcher)
                        : result;
              } catch (InvocationTargetException thrown) {
                throw thrown.getCause();
              }
            }));
  }

  private static Compilation compileWatched(Watcher watcher) {
    Processor real = new DovetailProcessor();
    Processor processor =
        (Processor)
            Proxy.newProxyInstance(
                ProcessorContractTest.class.getClassLoader(),
                new Class<?>[] {Processor.class},
                (proxy, method, arguments) ->
                    method.getName().equals("init")
                        ? method.invoke(
                            real,
                            watched(
                                ProcessingEnvironment.class,
                                (ProcessingEnvironment) arguments[0],
                                watcher))
                        : method.invoke(real, arguments));
    return TestCompiler.JAVAC.job().dovetail(processor).source("Main.java", TWO).compile();
  }

  @Test
  void givesEachFileItsOneOriginatingElement() {
    Map<String, String> origins = new TreeMap<>();

    compileWatched(
            (method, arguments) -> {
              if (method.equals("createSourceFile")) {
                origins.put(arguments[0].toString(), Arrays.toString((Element[]) arguments[1]));
              }
            })
        .assertClean();

    assertThat(origins)
        .containsExactly(
            "ComposedFirst", "[First]", "ComposedSecond", "[Second]", "IdleMixin", "[Idle]");
  }

  @Test
  void declaresItselfIsolatingToGradle() throws IOException {
    String declared =
        Files.readString(
            Path.of("src/main/resources/META-INF/gradle/incremental.annotation.processors"));
    assertThat(declared.strip()).isEqualTo(DovetailProcessor.class.getName() + ",isolating");
  }

  @Test
  void turnsAnInternalFailureIntoOneErrorAndGoesOn() {
    Compilation compiled =
        compileWatched(
            (method, arguments) -> {
              if (method.equals("isDeprecated") && arguments[0].toString().equals("First")) {
                throw new IllegalStateException("broken");
              }
            });

    assertThat(compiled.errors()).hasSize(1);
    Message error = compiled.errors().get(0);
    assertThat(error.text()).startsWith("[Dovetail/Internal] Dovetail failed on First");
    assertThat(error.text()).contains("Please report it");
    assertThat(error.line()).isEqualTo(3);
    assertThat(compiled.generatedSources().get("ComposedSecond.java")).contains("this.idle.run()");
  }

  @Test
  void refusesAnOptionValueThatItDoesNotKnow() {
    Compilation compiled =
        TestCompiler.JAVAC
            .job()
            .options("-Adovetail.report=yes")
            .source("Main.java", TWO)
            .compile();
    assertThat(compiled.errors().stream().map(Message::text).toList())
        .containsExactly("[Dovetail/Declaration] -Adovetail.report is true or false, not yes");
  }
}
