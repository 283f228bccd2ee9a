package dev.dovetail.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.processor.testing.Case;
import dev.dovetail.processor.testing.TestCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pins how generated source reads. Run with {@code -Dgolden=write} to accept a change. */
class GoldenTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "signatures/expression-problem",
        "merge/nested-algebras",
        "traits/late-binding-and-super",
        "traits/dynamic-inheritance",
        "overloading/union-dispatch",
        "classes/a-class-with-traits",
        "classes/glue-calls-both-traits",
        "java/signatures-of-every-shape"
      })
  void generatedSourceIsAsRecorded(String name) throws IOException {
    Case program = Case.parse(Files.readString(RESOURCES.resolve("cases/" + name + ".case")));
    String generated =
        String.join(
                "\n", new TreeMap<>(program.check(TestCompiler.JAVAC).generatedSources()).values())
            .replaceAll("digest = \"\\w+\"", "digest = \"...\"");
    Path golden = RESOURCES.resolve("golden/" + name.substring(name.indexOf('/') + 1) + ".txt");
    if ("write".equals(System.getProperty("golden"))) {
      Files.writeString(golden, generated);
    }
    assertThat(generated).isEqualTo(Files.readString(golden));
  }
}
