package dev.dovetail.benchmarks.languages;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Evaluates one tree again and again. */
@State(Scope.Thread)
public class LanguageBenchmark {
  @Param public LanguageContender contender = LanguageContender.CASES;

  @Param({"13", "24", "60"})
  public int constructors;

  @Param({"200", "20000"})
  public int leaves;

  /** The folder into which the {@link ContenderSources} of that many constructors were compiled. */
  @Param(".")
  public String compiled = ".";

  private IntUnaryOperator tree = IntUnaryOperator.identity();
  private int x;

  @Setup
  public void setUp() throws IOException, ReflectiveOperationException {
    URL[] path = {Path.of(compiled).toUri().toURL()};
    // Left open: classes are loaded as the tree first meets them, and a folder holds no file open.
    ClassLoader loader = new URLClassLoader(path, getClass().getClassLoader());
    Class<?> type = loader.loadClass("app." + contender.name());
    int[] code = RandomTree.code(constructors, leaves);
    tree =
        (IntUnaryOperator)
            type.getMethod("apply", int[].class)
                .invoke(type.getConstructor().newInstance(), (Object) code);
  }

  @Benchmark
  public int evaluate() {
    return tree.applyAsInt(x++);
  }
}
