package dev.dovetail.benchmarks.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The command line.
 *
 * @param fewerRounds the rounds of a compilation, and of a fork that no "must" depends on
 */
record Options(
    Pattern rows,
    Path jdk,
    int rounds,
    int fewerRounds,
    Duration iteration,
    List<String> jvmArguments,
    boolean listOnly) {
  static final String USAGE =
      """
      Usage: java -jar benchmarks.jar [option...]
        --rows=REGEX    only the rows in whose "NAME vs BASELINE" the regex is found
        --list          print those names, and measure nothing
        --jdk=HOME      the JDK of the forks and of javac (default: this one)
        --quick         one short round: shows that all runs, but gives no error
        --rounds=N      rounds of each contender (default: 5; 3 for javac or with no "must")
        --millis=N      the length of an iteration in a fork (default: 75)
        --jvm-arg=FLAG  a further flag for the forks; may be repeated
      """;

  /** The serial collector has no threads that would compete with the benchmark for a core. */
  private static final List<String> JVM_ARGUMENTS =
      List.of("-XX:+AlwaysPreTouch", "-XX:+UseSerialGC");

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  static Options parse(String... arguments) {
    Pattern rows = Pattern.compile("");
    Path jdk = Path.of(System.getProperty("java.home"));
    boolean quick = false;
    boolean listOnly = false;
    Optional<Integer> rounds = Optional.empty();
    Optional<Integer> millis = Optional.empty();
    List<String> jvmArguments = new ArrayList<>(JVM_ARGUMENTS);
    for (String argument : arguments) {
      String[] nameAndValue = argument.split("=", 2);
      String value = nameAndValue.length == 2 ? nameAndValue[1] : "";
      switch (nameAndValue[0]) {
        case "--rows" -> rows = Pattern.compile(value);
        case "--list" -> listOnly = true;
        case "--jdk" -> jdk = Path.of(value).toAbsolutePath();
        case "--quick" -> quick = !value.equals("false");
        case "--rounds" -> rounds = Optional.of(positive(argument, value));
        case "--millis" -> millis = Optional.of(positive(argument, value));
        case "--jvm-arg" -> jvmArguments.add(value);
        default -> throw new IllegalArgumentException("Unknown option: " + argument);
      }
    }
    if (!Files.exists(jdk.resolve("bin/javac")) && !Files.exists(jdk.resolve("bin/javac.exe"))) {
      throw new IllegalArgumentException("Not a JDK: " + jdk);
    }
    return new Options(
        rows,
        jdk,
        rounds.orElse(quick ? 1 : 5),
        rounds.orElse(quick ? 1 : 3),
        Duration.ofMillis(millis.orElse(quick ? 30 : 75)),
        List.copyOf(jvmArguments),
        listOnly);
  }

  private static int positive(String argument, String value) {
    if (!value.matches("[1-9]\\d{0,8}")) {
      throw new IllegalArgumentException("Expected a positive number: " + argument);
    }
    return Integer.parseInt(value);
  }

  Path java() {
    return jdk.resolve("bin").resolve("java");
  }
}
