package dev.dovetail.processor.testing;

import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/**
 * The compilers that the processor must work on.
 *
 * <pre>{@code
 * List<String> printed = TestCompiler.JAVAC.compile(source).assertClean().runMain();
 * Compilation app = TestCompiler.ECJ.job().after(library).source("a/App.java", text).compile();
 * }</pre>
 */
public enum TestCompiler {
  JAVAC,
  ECJ;

  /** Starts a compilation that needs more than one source, or other settings. */
  public CompileJob job() {
    return new CompileJob(this);
  }

  /** Compiles one source, as {@code Main.java}. */
  public Compilation compile(String source) {
    return job().source("Main.java", source).compile();
  }

  JavaCompiler tool() {
    return switch (this) {
      case JAVAC -> ToolProvider.getSystemJavaCompiler();
      case ECJ -> new EclipseCompiler();
    };
  }

  List<String> defaultOptions() {
    return switch (this) {
      // Tests keep many types in one file, and generated code must refer to them.
      case JAVAC -> List.of("-Xlint:all,-auxiliaryclass,-path");
      case ECJ -> List.of("-source", "17", "-target", "17");
    };
  }
}
