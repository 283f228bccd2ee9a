package dev.dovetail.processor.builds;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Gradle's incremental compilation, with no setting but the two dependencies. */
class GradleIT extends Replay {
  private static final Pattern DIAGNOSTIC =
      Pattern.compile(
          "(?ms)^(?:\\S*?(\\w+\\.java):(\\d+): )?(?:error|warning): (.*?)(?=^\\S+: |^\\d+ (?:error|warning))");

  private static Path home;
  private static Jars jars;
  private static Projects projects;

  @BeforeAll
  static void createProjects(@TempDir Path folder) throws Exception {
    home = folder.resolve("home");
    jars = Jars.in(folder);
    projects = new Projects(folder.resolve("projects"));
    projects.write("settings.gradle", "include('lib', 'app')");
    projects.write(
        "gradle.properties",
        "org.gradle.jvmargs=-Xmx512m -XX:+UseSerialGC -XX:TieredStopAtLevel=1");
  }

  /** Stops the daemon of this test's own Gradle home. */
  @AfterAll
  static void stopDaemon() throws Exception {
    gradle("--stop");
  }

  @Override
  Projects projects() {
    return projects;
  }

  /** Gradle recompiles the users of a changed constant, and not the users of those. */
  @Override
  boolean replays(Path file) {
    return !file.endsWith("constant.edits");
  }

  /** Lombok adds rounds, which would hide a fault from the sequences that do not use it. */
  @Override
  void start(List<Step> steps) throws IOException {
    String lombok =
        steps.stream()
                .flatMap(step -> step.sources().values().stream())
                .anyMatch(text -> text.contains("lombok."))
            ? "compileOnly(%s); annotationProcessor(%<s)".formatted(files(List.of(jars.lombok())))
            : "";
    for (String name : Projects.NAMES) {
      projects.write(
          name + "/build.gradle",
          """
          plugins { id('java-library') }
          dependencies {
            implementation(%s)
            annotationProcessor(%s)
            %s
            %s
          }
          """
              .formatted(
                  files(jars.runtime()),
                  files(jars.processor()),
                  lombok,
                  name.equals("app") ? "implementation(project(':lib'))" : ""));
    }
  }

  private static String files(List<Path> paths) {
    return paths.stream()
        .map(path -> "'" + path.toUri() + "'")
        .collect(joining(", ", "files(", ")"));
  }

  @Override
  List<Problem> build(Map<String, String> sources) throws Exception {
    for (Map.Entry<String, String> source : sources.entrySet()) {
      projects.save(source.getKey(), source.getValue());
    }
    String log = gradle("--info", "compileJava");
    // Gradle gives this reason when a processor is not incremental, or breaks the rules for one.
    assertThat(log)
        .doesNotContainMatch(
            "Full recompilation is required because .*(DovetailProcessor|originating element)");
    List<Problem> problems =
        DIAGNOSTIC
            .matcher(log.split("FAILURE: ", 2)[0])
            .results()
            .map(
                found ->
                    found.group(1) == null
                        ? new Problem("", 0, found.group(3))
                        : new Problem(
                            found.group(1), Integer.parseInt(found.group(2)), found.group(3)))
            .toList();
    if (problems.isEmpty()) {
      assertThat(log).contains("BUILD SUCCESSFUL");
    }
    return problems;
  }

  private static String gradle(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "gradle",
                "--offline",
                "--console=plain",
                "--no-watch-fs",
                "--gradle-user-home=" + home));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(projects.root().toFile()).redirectErrorStream(true);
    builder.environment().put("GRADLE_OPTS", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1");
    Process process = builder.start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return log;
  }
}
