package dev.dovetail.examples.language;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the sources, to keep the packages as independent as the example claims. */
class ModularityTest {
  private static final Path SOURCES = Path.of("src/main/java/dev/dovetail/examples/language");
  private static final Pattern REFERENCE =
      Pattern.compile("examples\\.language\\.(\\w+\\.[A-Z]\\w*)");

  @ParameterizedTest
  @ValueSource(strings = {"core", "numbers", "variables", "let", "functions"})
  void knowsNoOtherFeature(String name) throws IOException {
    assertThat(usedBeyondCore(name)).isEmpty();
  }

  @Test
  void booleansKnowOnlyTheSignatureOfWhatTheyCompare() throws IOException {
    assertThat(usedBeyondCore("booleans")).containsExactly("numbers.Numbers");
  }

  @Test
  void addedOperationsKnowOnlyTheSignaturesThatMatterToThem() throws IOException {
    assertThat(usedBeyondCore("free"))
        .containsExactly("variables.Variables", "let.Let", "functions.Functions");
    assertThat(usedBeyondCore("fold"))
        .containsExactly(
            "numbers.Numbers",
            "numbers.NumbersPattern",
            "booleans.Booleans",
            "booleans.BooleansPattern");
  }

  @Test
  void theParserKnowsTheSignaturesAndNoOperation() throws IOException {
    assertThat(usedBy("syntax"))
        .containsExactly(
            "numbers.Numbers",
            "booleans.Booleans",
            "variables.Variables",
            "let.Let",
            "functions.Functions",
            "core.Type",
            "core.ProgramException");
  }

  private static List<String> usedBeyondCore(String name) throws IOException {
    return usedBy(name).stream().filter(type -> !type.startsWith("core.")).toList();
  }

  private static Set<String> usedBy(String name) throws IOException {
    Set<String> types = new TreeSet<>();
    try (Stream<Path> files = Files.list(SOURCES.resolve(name))) {
      for (Path file : files.toList()) {
        REFERENCE
            .matcher(Files.readString(file))
            .results()
            .forEach(found -> types.add(found.group(1)));
      }
    }
    return types;
  }
}
