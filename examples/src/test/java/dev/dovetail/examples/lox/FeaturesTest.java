package dev.dovetail.examples.lox;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the sources, to keep each feature to those that it builds on. */
class FeaturesTest {
  private static final Path SOURCES = Path.of("src/main/java/dev/dovetail/examples/lox");
  private static final Pattern REFERENCE = Pattern.compile("examples\\.lox\\.(\\w+)");
  private static final Map<String, Set<String>> BUILDS_ON =
      Map.ofEntries(
          Map.entry("core", Set.of()),
          Map.entry("basics", Set.of()),
          Map.entry("arithmetic", Set.of("basics")),
          Map.entry("strings", Set.of("basics")),
          Map.entry("logic", Set.of("basics")),
          Map.entry("variables", Set.of("basics")),
          Map.entry("control", Set.of("basics", "variables")),
          Map.entry("functions", Set.of("variables")),
          Map.entry("classes", Set.of("variables", "functions")),
          Map.entry("inheritance", Set.of("variables", "classes")),
          Map.entry("breaks", Set.of("variables", "control")),
          Map.entry("folding", Set.of("basics", "arithmetic", "logic")));

  @Test
  void eachPackageSeesOnlyCoreAndWhatItBuildsOn() throws IOException {
    Map<String, Set<String>> seen = new HashMap<>();
    try (Stream<Path> entries = Files.list(SOURCES)) {
      for (Path feature : entries.filter(Files::isDirectory).toList()) {
        seen.put(feature.getFileName().toString(), seenBy(feature));
      }
    }
    assertThat(seen).containsExactlyEntriesIn(BUILDS_ON);
  }

  private static Set<String> seenBy(Path feature) throws IOException {
    Set<String> names = new TreeSet<>();
    try (Stream<Path> files = Files.list(feature)) {
      for (Path file : files.toList()) {
        REFERENCE
            .matcher(Files.readString(file))
            .results()
            .forEach(found -> names.add(found.group(1)));
      }
    }
    names.remove("core");
    names.remove(feature.getFileName().toString());
    return names;
  }
}
