package dev.dovetail.processor;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.dovetail.processor.testing.Case;
import dev.dovetail.processor.testing.CaseFiles;
import dev.dovetail.processor.testing.TestCompiler;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Checks every {@link Case} file on both compilers. {@code -Dcases=traits/self} keeps the files
 * whose path holds that text.
 */
class AcceptanceTest {

  @TestFactory
  Stream<DynamicTest> javac() throws IOException {
    return casesOn(TestCompiler.JAVAC);
  }

  @TestFactory
  Stream<DynamicTest> ecj() throws IOException {
    return casesOn(TestCompiler.ECJ);
  }

  private static Stream<DynamicTest> casesOn(TestCompiler compiler) throws IOException {
    return CaseFiles.chosen().stream().map(name -> dynamicTest(name, () -> check(name, compiler)));
  }

  private static void check(String name, TestCompiler compiler) {
    try {
      CaseFiles.read(name).check(compiler);
    } catch (AssertionError | RuntimeException e) {
      // Surefire's summary gives a dynamic test's number, not its name.
      throw new AssertionError(name + ": " + e.getMessage(), e);
    }
  }
}
