package dev.dovetail.benchmarks.compile;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The compiler of the JDK at {@code jdk}, and the paths that a user of each tool would give it. */
public record Javac(
    Path jdk, String dovetailClassPath, String dovetailProcessorPath, String lombokPath) {
  private static final int POLL_MILLIS = 10;

  /** Takes the jars from the folder into which the build copies them. */
  public static Javac withLibraries(Path jdk, Path lib) {
    return new Javac(
        jdk,
        jars(lib, "dovetail-runtime", "dovetail-annotations", "dovetail-calculus"),
        jars(lib, "dovetail-processor", "dovetail-annotations", "dovetail-calculus"),
        jars(lib, "lombok"));
  }

  private static String jars(Path lib, String... names) {
    return Stream.of(names)
        .map(name -> lib.resolve(name + ".jar").toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** A process's wall time, and its peak resident memory: NaN where there is no {@code /proc}. */
  public record Cost(long nanos, double peakBytes) {}

  /** Runs one process in {@code directory}. */
  Cost run(Path directory, List<String> arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(jdk.resolve("bin").resolve("javac").toString());
    command.addAll(arguments);
    Path log = directory.resolve("javac.log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      double peakBytes = Double.NaN;
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        peakBytes = peakBytesSoFar(process).orElse(peakBytes);
      }
      long nanos = System.nanoTime() - start;
      if (process.exitValue() != 0) {
        throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(log));
      }
      return new Cost(nanos, peakBytes);
    } finally {
      process.destroy();
    }
  }

  private static OptionalDouble peakBytesSoFar(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
          .findFirst();
    } catch (IOException endedOrNotLinux) {
      return OptionalDouble.empty();
    }
  }
}
