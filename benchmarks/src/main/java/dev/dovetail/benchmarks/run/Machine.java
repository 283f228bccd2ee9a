package dev.dovetail.benchmarks.run;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Describes where the figures were measured. */
final class Machine {
  private Machine() {}

  static String jdk(Path java) throws IOException {
    Process process =
        new ProcessBuilder(java.toString(), "--version").redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return output
        .lines()
        .filter(line -> line.contains("Runtime"))
        .findFirst()
        .orElse(output.strip());
  }

  static String hardware() throws IOException {
    long memory =
        ManagementFactory.getPlatformMXBean(com.sun.management.OperatingSystemMXBean.class)
            .getTotalMemorySize();
    return String.format(
        Locale.ROOT,
        "%s, %d cores, %.0f GiB, %s %s",
        processor(),
        Runtime.getRuntime().availableProcessors(),
        memory / (double) (1 << 30),
        System.getProperty("os.name"),
        System.getProperty("os.arch"));
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse("unknown processor");
  }
}
