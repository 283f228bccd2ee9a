package dev.dovetail.benchmarks.lox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Parses and runs one Lox script. */
@State(Scope.Thread)
public class LoxBenchmark {
  @Param public LoxContender contender = LoxContender.TRAITS;

  @Param({"fib", "methods", "trees"})
  public String script = "fib";

  private String source = "";

  @Setup
  public void setUp() throws IOException {
    try (InputStream in = LoxBenchmark.class.getResourceAsStream(script + ".lox")) {
      source = new String(Objects.requireNonNull(in, script).readAllBytes(), UTF_8);
    }
  }

  @Benchmark
  public String run() {
    return contender.run(source);
  }
}
