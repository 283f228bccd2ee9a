package dev.dovetail.processor.builds;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Replays each sequence of edits in one builder. {@code -Dcases=x} keeps the files named so. */
abstract class Replay {
  private static final Path EDITS = Path.of("src", "test", "resources", "edits");

  abstract Projects projects();

  /** Gets the projects ready for a sequence. */
  abstract void start(List<Step> steps) throws Exception;

  /** Saves the sources, builds incrementally, and gives all the problems that then show. */
  abstract List<Problem> build(Map<String, String> sources) throws Exception;

  boolean replays(Path file) {
    return true;
  }

  @TestFactory
  Stream<DynamicTest> edits() throws IOException {
    try (Stream<Path> files = Files.list(EDITS)) {
      return files
          .filter(file -> file.getFileName().toString().contains(System.getProperty("cases", "")))
          .filter(this::replays)
          .sorted()
          .toList()
          .stream()
          .map(file -> dynamicTest(file.getFileName().toString(), () -> replay(file)));
    }
  }

  private void replay(Path file) throws Exception {
    List<Step> steps = Step.parseAll(Files.readString(file));
    start(steps);
    Map<String, String> deletions = new TreeMap<>();
    List<String> failures = new ArrayList<>();
    for (Step step : steps) {
      step.sources().keySet().forEach(name -> deletions.put(name, Step.DELETED));
      try {
        step.check(build(step.sources()));
        if (step.errors().isEmpty()) {
          assertWithMessage("What Main prints").that(projects().runMain()).isEqualTo(step.output());
        }
      } catch (AssertionError failure) {
        failures.add(file.getFileName() + ", " + step.title() + ": " + failure.getMessage());
      }
    }
    List<Problem> left = build(deletions);
    if (!failures.isEmpty()) {
      throw new AssertionError(String.join("\n\n", failures));
    }
    assertWithMessage("Problems without any source").that(left).isEmpty();
    assertWithMessage("Output without any source").that(projects().outputs()).isEmpty();
  }
}
