package dev.dovetail.processor.testing;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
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

  /** Each new one walks the whole JDK, which takes five times as long as a small compilation. */
  private static final ThreadLocal<Map<Charset, StandardJavaFileManager>> ECJ_MANAGERS =
      ThreadLocal.withInitial(HashMap::new);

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

  /** Opens a file manager, which the caller gives back to {@link #release}. */
  StandardJavaFileManager fileManager(
      DiagnosticListener<JavaFileObject> listener, Charset encoding) {
    return this == JAVAC
        ? tool().getStandardFileManager(listener, Locale.ROOT, encoding)
        : ECJ_MANAGERS
            .get()
            .computeIfAbsent(
                encoding, unused -> tool().getStandardFileManager(null, Locale.ROOT, encoding));
  }

  void release(StandardJavaFileManager manager) throws IOException {
    if (this == JAVAC) {
      manager.close();
    }
  }

  List<String> defaultOptions() {
    return switch (this) {
      // Tests keep many types in one file, and generated code must refer to them.
      case JAVAC -> List.of("-Xlint:all,-auxiliaryclass,-path");
      case ECJ -> List.of("-source", "17", "-target", "17");
    };
  }
}
