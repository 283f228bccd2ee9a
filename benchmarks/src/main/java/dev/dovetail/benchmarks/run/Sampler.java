package dev.dovetail.benchmarks.run;

import static java.util.Objects.requireNonNull;

import dev.dovetail.benchmarks.calls.CallContender;
import dev.dovetail.benchmarks.compile.CompileContender;
import dev.dovetail.benchmarks.compile.Javac;
import dev.dovetail.benchmarks.compile.Program;
import dev.dovetail.benchmarks.compile.Workload;
import dev.dovetail.benchmarks.languages.ContenderSources;
import dev.dovetail.benchmarks.languages.LanguageBenchmark;
import dev.dovetail.benchmarks.lox.LoxBenchmark;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a trial in a fresh process. */
final class Sampler {
  static final int WARMUP_ITERATIONS = 5;

  /** Groovy reaches the fields of a trait through method handles, which warm up slowly. */
  static final int GROOVY_WARMUP_ITERATIONS = 25;

  /** A language of many constructors gives the JIT compiler more to do. */
  static final int LANGUAGE_WARMUP_ITERATIONS = 8;

  /** A whole interpreter has more still. */
  static final int LOX_WARMUP_ITERATIONS = 25;

  static final int MEASURED_ITERATIONS = 3;
  static final int SMALL_HEAP_MIB = 48;
  static final int LARGE_HEAP_MIB = 128;
  private static final int SMALL_HEAP_NODES = 100_000;

  private final Options options;
  private final Path buildDirectory;
  private final Map<Program, Workload> workloads = new HashMap<>();

  Sampler(Options options, Path buildDirectory) {
    this.options = options;
    this.buildDirectory = buildDirectory;
  }

  Sample take(Trial trial) throws IOException, InterruptedException, RunnerException {
    return trial instanceof Trial.Fork fork ? fork(fork) : compile((Trial.Compilation) trial);
  }

  private Sample fork(Trial.Fork fork) throws IOException, InterruptedException, RunnerException {
    TimeValue iteration = TimeValue.milliseconds(options.iteration().toMillis());
    ChainedOptionsBuilder jmh =
        new OptionsBuilder()
            .include(Pattern.quote(fork.benchmark().getName() + "."))
            .param("contender", fork.contender().name())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .warmupIterations(warmupIterations(fork))
            .warmupTime(iteration)
            .measurementIterations(MEASURED_ITERATIONS)
            .measurementTime(iteration)
            .jvm(options.java().toString())
            .jvmArgs(jvmArguments(fork))
            // Or each fork on JDK 24 and later warns that JMH uses Unsafe.
            .jvmArgsAppend("-Dsun.misc.unsafe.memory.access=allow")
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    fork.parameters().forEach((name, value) -> jmh.param(name, value.toString()));
    if (fork.benchmark() == LanguageBenchmark.class) {
      jmh.param(
          "compiled",
          compiledLanguage((int) requireNonNull(fork.parameters().get("constructors"))).toString());
    }
    RunResult result = new Runner(jmh.build()).runSingle();
    // The mean, since a median of iterations would leave out the collections that building causes.
    double nanos = result.getPrimaryResult().getScore();
    var allocation = result.getSecondaryResults().get("gc.alloc.rate.norm");
    if (allocation == null) {
      throw new RunnerException("This JVM does not count allocated bytes: " + options.java());
    }
    return new Sample(nanos / fork.units(), allocation.getScore() / fork.units());
  }

  private static int warmupIterations(Trial.Fork fork) {
    if (fork.contender() == CallContender.GROOVY) {
      return GROOVY_WARMUP_ITERATIONS;
    } else if (fork.benchmark() == LoxBenchmark.class) {
      return LOX_WARMUP_ITERATIONS;
    }
    return fork.benchmark() == LanguageBenchmark.class
        ? LANGUAGE_WARMUP_ITERATIONS
        : WARMUP_ITERATIONS;
  }

  private Path compiledLanguage(int constructors) throws IOException, InterruptedException {
    Program program = new ContenderSources(constructors);
    if (!workloads.containsKey(program)) {
      workload(program).compile(CompileContender.DOVETAIL);
    }
    return workload(program).classes();
  }

  /** Touching the heap is much of a short fork's time, so the heap is no larger than needed. */
  private String[] jvmArguments(Trial.Fork fork) {
    int mebibytes = fork.units() > SMALL_HEAP_NODES ? LARGE_HEAP_MIB : SMALL_HEAP_MIB;
    Stream<String> heap =
        Stream.of(
            "-Xms" + mebibytes + "m", "-Xmx" + mebibytes + "m", "-Xmn" + mebibytes * 3 / 4 + "m");
    return Stream.concat(heap, options.jvmArguments().stream()).toArray(String[]::new);
  }

  private Sample compile(Trial.Compilation compilation) throws IOException, InterruptedException {
    Javac.Cost cost = workload(compilation.program()).compile(compilation.contender());
    return new Sample((double) cost.nanos(), cost.peakBytes());
  }

  private Workload workload(Program program) throws IOException {
    Workload workload = workloads.get(program);
    if (workload == null) {
      Javac javac = Javac.withLibraries(options.jdk(), buildDirectory.resolve("lib"));
      workload = new Workload(javac, buildDirectory.resolve("compile-" + program), program);
      workloads.put(program, workload);
    }
    return workload;
  }
}
