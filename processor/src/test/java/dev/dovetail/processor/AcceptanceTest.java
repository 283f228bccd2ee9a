package dev.dovetail.processor;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.dovetail.processor.testing.Case;
import dev.dovetail.processor.testing.TestCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Checks every {@link Case} file on both compilers. {@code -Dcases=traits/self} keeps the files
 * whose path holds that text.
 */
class AcceptanceTest {
  // Not the copy under target, which keeps files that were renamed or deleted.
  private static final Path CASES = Path.of("src", "test", "resources", "cases");

  @TestFactory
  Stream<DynamicTest> javac() throws IOException {
    return casesOn(TestCompiler.JAVAC);
  }

  @TestFactory
  Stream<DynamicTest> ecj() throws IOException {
    return casesOn(TestCompiler.ECJ);
  }

  private static Stream<DynamicTest> casesOn(TestCompiler compiler) throws IOException {
    String wanted = System.getProperty("cases", "");
    List<String> names;
    try (Stream<Path> tree = Files.walk(CASES)) {
      names =
          tree.map(file -> CASES.relativize(file).toString().replace('\\', '/'))
              .filter(name -> name.endsWith(".case") && name.contains(wanted))
              .sorted()
              .toList();
    }
    assertWithMessage("Cases whose path holds '%s'", wanted).that(names).isNotEmpty();
    return names.stream().map(name -> dynamicTest(name, () -> check(name, compiler)));
  }

  private static void check(String name, TestCompiler compiler) throws IOException {
    try {
      Case.parse(Files.readString(CASES.resolve(name))).check(compiler);
    } catch (AssertionError | RuntimeException e) {
      // Surefire's summary gives a dynamic test's number, not its name.
      throw new AssertionError(name + ": " + e.getMessage(), e);
    }
  }
}
