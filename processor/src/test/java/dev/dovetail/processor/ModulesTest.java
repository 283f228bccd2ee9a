package dev.dovetail.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.CompileJob;
import dev.dovetail.processor.testing.Message;
import dev.dovetail.processor.testing.TestCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What generated code needs and a module does not give is an error at the composition. */
class ModulesTest {
  private static final String COMPOSITION =
      "package app; @dev.dovetail.Compose interface Whole extends %s { @dev.dovetail.Part %<s"
          + " inner(); }";

  private static List<String> errors(CompileJob job) {
    Compilation compiled = job.compile();
    assertThat(compiled.errors().stream().filter(error -> !error.inOwnSource()).toList()).isEmpty();
    return compiled.errors().stream().map(Message::text).toList();
  }

  /** Dovetail's classes are patched in: a module that reads the class path reads every module. */
  private static CompileJob module(String descriptor) {
    String dovetail =
        Stream.of(dev.dovetail.Compose.class, dev.dovetail.runtime.Mixin.class)
            .map(type -> CompileJob.libraryOf(type).toString())
            .distinct()
            .collect(joining(java.io.File.pathSeparator));
    return TestCompiler.JAVAC
        .job()
        .options("--patch-module", "app=" + dovetail)
        .source("module-info.java", descriptor);
  }

  @Test
  void namesThePackageThatIsNotExported() {
    Compilation library =
        TestCompiler.JAVAC
            .job()
            .source("module-info.java", "module lib { exports lib; }")
            .source(
                "lib/Leaky.java",
                "package lib; public interface Leaky { lib.inside.Secret secret(); }")
            .source("lib/inside/Secret.java", "package lib.inside; public class Secret {}")
            .compile();

    List<String> errors =
        errors(
            module("module app { requires lib; }")
                .options("--module-path", library.classFolders().get(0).toString())
                .source("app/Whole.java", COMPOSITION.formatted("lib.Leaky")));

    assertThat(errors).hasSize(1);
    assertThat(errors.get(0))
        .startsWith(
            "[Dovetail/Inaccessible] the code for Whole must name Secret, but module lib does not"
                + " export lib.inside");
  }

  @Test
  void namesTheModuleThatIsNotRead() {
    Compilation library =
        TestCompiler.JAVAC
            .job()
            .source("module-info.java", "module lib { requires java.sql; exports lib; }")
            .source(
                "lib/Dated.java", "package lib; public interface Dated { java.sql.Date date(); }")
            .compile();

    List<String> errors =
        errors(
            module("module app { requires lib; }")
                .options("--module-path", library.classFolders().get(0).toString())
                .source("app/Whole.java", COMPOSITION.formatted("lib.Dated")));

    assertThat(errors).hasSize(1);
    assertThat(errors.get(0))
        .startsWith(
            "[Dovetail/Inaccessible] the code for Whole must name Date, but module app does not"
                + " read java.sql");
  }

  @Test
  void generatesOneNameInEachOfTwoModules(@org.junit.jupiter.api.io.TempDir Path root)
      throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--module-source-path",
                root.resolve("src").toString(),
                "-d",
                root.resolve("out").toString(),
                "--module",
                "one,two",
                "-Adovetail.report",
                "-processor",
                DovetailProcessor.class.getName(),
                "-processorpath",
                System.getProperty("java.class.path"),
                "-cp",
                System.getProperty("java.class.path")));
    for (String module : List.of("one", "two")) {
      Path folder = Files.createDirectories(root.resolve("src").resolve(module).resolve("app"));
      Files.writeString(folder.resolveSibling("module-info.java"), "module " + module + " {}");
      Files.writeString(
          folder.resolve("Whole.java"),
          """
        package app;
        class Piece { void %s() {} }
        @dev.dovetail.Compose(Piece.class) interface Whole { void %<s(); }
        """
              .formatted(module));
      arguments.add("--add-reads=" + module + "=ALL-UNNAMED");
    }
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isEqualTo(0);
    for (String module : List.of("one", "two")) {
      Path folder = root.resolve("out").resolve(module).resolve("app");
      assertThat(Files.readString(folder.resolve("ComposedWhole.java"))).contains(module + "()");
      assertThat(Files.readString(folder.resolve("ComposedWhole.html"))).contains(module + "()");
    }
  }
}
