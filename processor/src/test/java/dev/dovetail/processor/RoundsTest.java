package dev.dovetail.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.auto.value.AutoValue;
import com.google.auto.value.processor.AutoValueProcessor;
import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.Message;
import dev.dovetail.processor.testing.TestCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.TreeMap;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Types and members that exist only after some processor has run, or never. */
class RoundsTest {
  private static final String IMPORTS = "import dev.dovetail.*;\n";

  @ParameterizedTest
  @EnumSource
  void waitsForATypeThatAnotherProcessorGenerates(TestCompiler compiler) {
    String source =
        "package app;"
            + IMPORTS
            + """
            @com.google.auto.value.AutoValue abstract class Point { abstract int x(); }
            @Trait class Origin { AutoValue_Point origin() { return new AutoValue_Point(7); } }
            @Compose(Origin.class) interface Plane { Point origin(); }
            @Compose interface Wrapped { @Part AutoValue_Point point(); int x(); }
            class Main { public static void main(String[] args) {
              System.out.println(new ComposedPlane().origin().x() + " " + new ComposedWrapped(new AutoValue_Point(8)).x());
            } }
            """;

    Compilation compiled =
        compiler
            .job()
            .allowingForeignAnnotations()
            .library(AutoValue.class)
            .processors(new AutoValueProcessor())
            .source("app/Main.java", source)
            .compile();

    assertThat(compiled.run("app.Main")).containsExactly("7 8");
  }

  @Test
  void seesMembersThatLombokAdds() throws ReflectiveOperationException {
    String source =
        IMPORTS
            + """
            @Trait @lombok.RequiredArgsConstructor class Name { @lombok.Getter private final String name; }
            @Compose(Name.class) interface Person { String getName(); }
            class Main { public static void main(String[] args) { System.out.println(new ComposedPerson("Ada").getName()); } }
            """;
    Processor lombok =
        Class.forName("lombok.launch.AnnotationProcessorHider$AnnotationProcessor")
            .asSubclass(Processor.class)
            .getConstructor()
            .newInstance();

    Compilation compiled =
        TestCompiler.JAVAC
            .job()
            .allowingForeignAnnotations()
            .library(Class.forName("lombok.Getter"))
            .laterProcessors(lombok)
            .source("Main.java", source)
            .compile();

    assertThat(compiled.runMain()).containsExactly("Ada");
  }

  @ParameterizedTest
  @EnumSource
  void leavesATypeThatNeverAppearsToTheCompiler(TestCompiler compiler) {
    Compilation compiled =
        compiler.compile(
            IMPORTS
                + """
                @Trait class Lost { Nowhere find() { return null; } }
                @Compose(Lost.class) interface One { Runnable find(); }
                @Compose(Absent.class) interface Two {}
                @Compose interface Three extends Gone {}
                """);

    assertThat(compiled.errors().stream().map(Message::line).distinct().toList())
        .containsExactly(2, 4, 5);
    assertThat(compiled.errors().stream().flatMap(error -> error.code().stream()).toList())
        .isEmpty();
    assertThat(compiled.errors().stream().filter(Message::inGeneratedFile).toList()).isEmpty();
  }

  @Test
  void namesAClassThatACompiledTraitNeedsAndTheClassPathLacks() throws IOException {
    Compilation library =
        TestCompiler.JAVAC.compile(
            "class Extra implements Runnable { public void run() {} } class Finder { Extra find() {"
                + " return null; } }");
    Files.delete(library.classFolders().get(0).resolve("Extra.class"));

    Compilation compiled =
        TestCompiler.JAVAC
            .job()
            .after(library)
            .source(
                "App.java", IMPORTS + "@Compose(Finder.class) interface App { Runnable find(); }")
            .compile();

    assertThat(compiled.errors()).hasSize(1);
    assertThat(compiled.errors().get(0).text())
        .startsWith("[Dovetail/Inaccessible] App needs Extra, which Finder names");
  }

  @ParameterizedTest
  @EnumSource
  void givesOneResultWhicheverSourceComesFirst(TestCompiler compiler) {
    Map<String, String> sources =
        new TreeMap<>(
            Map.of(
                "A.java", IMPORTS + "@Trait class A { int a() { return 1; } }",
                "Inner.java", IMPORTS + "@Compose(A.class) interface Inner { int a(); }",
                "Outer.java",
                    IMPORTS
                        + "@Compose interface Outer { @Part ComposedInner inner(); int a(); }"));

    Compilation forward = compiler.job().sources(sources).compile().assertClean();
    Compilation backward =
        compiler.job().sources(new TreeMap<>(sources).descendingMap()).compile().assertClean();

    assertThat(forward.generatedSources()).hasSize(2);
    assertThat(backward.generatedSources()).isEqualTo(forward.generatedSources());
  }

  @Test
  void leavesNoFileOfTheRoundThatItAsksFor() {
    Compilation compiled =
        TestCompiler.JAVAC
            .job()
            .allowingForeignAnnotations()
            .library(lombok.Generated.class)
            .source(
                "a/Name.java",
                "package a;"
                    + IMPORTS
                    + "@Compose public interface Name { @lombok.Generated default void m() {} }")
            .source("Main.java", "import a.ComposedName; class Main { ComposedName name; }")
            .compile();
    assertThat(compiled.assertClean().generatedSources().keySet())
        .containsExactly("a/ComposedName.java");
  }
}
