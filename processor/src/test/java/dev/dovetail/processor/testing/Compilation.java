package dev.dovetail.processor.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.Diagnostic;

/**
 * What came of a compilation.
 *
 * @param compiler the compiler that ran
 * @param succeeded the compiler's own verdict
 * @param diagnostics all that was reported, in order
 * @param generatedSources the Java files that processors wrote, by path
 * @param generatedResources the other files that processors wrote, by path
 * @param classFolders the classes of this compilation, then those of the earlier ones
 * @param loader loads from those folders; it shares Dovetail's classes with the test
 */
public record Compilation(
    TestCompiler compiler,
    boolean succeeded,
    List<Message> diagnostics,
    Map<String, String> generatedSources,
    Map<String, String> generatedResources,
    List<Path> classFolders,
    ClassLoader loader) {

  public List<Message> errors() {
    return ofKind(Diagnostic.Kind.ERROR);
  }

  public List<Message> warnings() {
    return ofKind(Diagnostic.Kind.WARNING);
  }

  /**
   * Fails on any error or warning. Only ecj's own warnings about the given sources are let pass, as
   * it remarks on every unused name.
   */
  public Compilation assertClean() {
    if (!succeeded || !errors().isEmpty() || !warnings().stream().allMatch(this::isEcjRemark)) {
      throw failure("Expected no error and no warning");
    }
    return this;
  }

  /** Loads a class by its binary name. */
  public Class<?> load(String name) {
    try {
      return loader.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw failure("There is no class " + name, e);
    }
  }

  /** Runs the class {@code Main}, and returns the lines that it prints. */
  public List<String> runMain() {
    return run("Main");
  }

  /** Runs a class's main method, and returns the lines that it prints. */
  public List<String> run(String mainClass, String... arguments) {
    if (!succeeded) {
      throw failure("Cannot run what did not compile");
    }
    var printed = new ByteArrayOutputStream();
    // All threads share System.out.
    synchronized (Compilation.class) {
      PrintStream console = System.out;
      ClassLoader context = Thread.currentThread().getContextClassLoader();
      try {
        System.setOut(new PrintStream(printed, true, UTF_8));
        Thread.currentThread().setContextClassLoader(loader);
        Method main = load(mainClass).getDeclaredMethod("main", String[].class);
        main.setAccessible(true);
        main.invoke(null, (Object) arguments);
      } catch (InvocationTargetException e) {
        throw failure(
            mainClass + " threw " + e.getCause() + " after printing: " + printed.toString(UTF_8),
            e.getCause());
      } catch (ReflectiveOperationException e) {
        throw failure("Cannot call " + mainClass + ".main", e);
      } finally {
        Thread.currentThread().setContextClassLoader(context);
        System.setOut(console);
      }
    }
    return printed.toString(UTF_8).lines().toList();
  }

  /** The verdict and the diagnostics, and each generated file that has one. */
  @Override
  public String toString() {
    var report = new StringBuilder(compiler + (succeeded ? " succeeded" : " failed"));
    report.append(diagnostics.stream().map(message -> "\n" + message).collect(joining()));
    diagnostics.stream()
        .filter(Message::inGeneratedFile)
        .map(Message::file)
        .distinct()
        .forEach(file -> report.append("\n---- " + file + "\n" + generatedSources.get(file)));
    return report.toString();
  }

  AssertionError failure(String problem) {
    return new AssertionError(problem + "\n" + this);
  }

  private AssertionError failure(String problem, Throwable cause) {
    return new AssertionError(problem + "\n" + this, cause);
  }

  private List<Message> ofKind(Diagnostic.Kind kind) {
    return diagnostics.stream().filter(message -> message.kind() == kind).toList();
  }

  private boolean isEcjRemark(Message warning) {
    return compiler == TestCompiler.ECJ && warning.inOwnSource() && warning.code().isEmpty();
  }
}
