package dev.dovetail.benchmarks.run;

import dev.dovetail.benchmarks.calls.CallContender;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Prints the table on standard output, and each sample as it comes on standard error. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws Exception {
    Options options;
    List<Row> rows;
    try {
      options = Options.parse(arguments);
      rows = select(options.rows());
    } catch (IllegalArgumentException e) {
      System.err.print(e.getMessage() + "\n" + Options.USAGE);
      System.exit(2);
      return;
    }
    if (options.listOnly()) {
      rows.forEach(row -> System.out.println(row.title()));
      return;
    }
    long start = System.nanoTime();
    System.out.println(Table.of(rows, measure(Schedule.of(rows, options), options)));
    printNotes(options, Duration.ofNanos(System.nanoTime() - start));
  }

  private static List<Row> select(Pattern pattern) {
    List<Row> rows =
        Rows.all().stream().filter(row -> pattern.matcher(row.title()).find()).toList();
    if (rows.isEmpty()) {
      throw new IllegalArgumentException("No row matches " + pattern);
    }
    return rows;
  }

  private static Map<Trial, List<Sample>> measure(List<Trial> schedule, Options options)
      throws Exception {
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Sampler sampler = new Sampler(options, jar.resolve("..").normalize());
    Map<Trial, List<Sample>> samples = new HashMap<>();
    int done = 0;
    for (Trial trial : schedule) {
      Sample sample = sampler.take(trial);
      samples.computeIfAbsent(trial, first -> new ArrayList<>()).add(sample);
      boolean isFork = trial instanceof Trial.Fork;
      System.err.printf(
          "[%d/%d] %s %s: %s, %s%n",
          ++done,
          schedule.size(),
          trial.work(),
          trial.contender(),
          (isFork ? Metric.TIME : Metric.WALL_TIME).show(sample.nanos()),
          (isFork ? Metric.ALLOCATION : Metric.PEAK_MEMORY).show(sample.bytes()));
    }
    return samples;
  }

  private static void printNotes(Options options, Duration elapsed) throws IOException {
    System.out.printf(
        """
        - JDK: %s
        - Hardware: %s
        - Forks: %d of each contender (%d where no "must" depends on it), each with %d warm-up \
        (a large language: %d, Lox: %d, Groovy: %d) and %d measured iterations of %d ms. \
        Time and allocated bytes are per node or per call.
        - Heap: fixed at %d MiB (%d MiB for the large trees), under `%s`.
        - Compilations: %d of each contender. Memory is the peak resident size of javac.
        - A ratio is Dovetail over the baseline: the median of the rounds' ratios. Its error is an \
        interval of at least 90%% confidence, or with under five rounds their range. \
        A "?" marks a target inside that interval.
        - The run took %d s.
        """,
        Machine.jdk(options.java()),
        Machine.hardware(),
        options.rounds(),
        options.fewerRounds(),
        Sampler.WARMUP_ITERATIONS,
        Sampler.LANGUAGE_WARMUP_ITERATIONS,
        Sampler.LOX_WARMUP_ITERATIONS,
        Sampler.GROOVY_WARMUP_ITERATIONS,
        Sampler.MEASURED_ITERATIONS,
        options.iteration().toMillis(),
        Sampler.SMALL_HEAP_MIB,
        Sampler.LARGE_HEAP_MIB,
        String.join(" ", options.jvmArguments()),
        options.fewerRounds(),
        elapsed.toSeconds());
    if (!CallContender.SCALA.isBuilt() || !CallContender.GROOVY.isBuilt()) {
      System.out.println("- Scala and Groovy are left out: build with `-Ppeers` to add them.");
    }
  }
}
