package dev.dovetail.processor.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dovetail.Compose;
import dev.dovetail.calculus.Limits;
import dev.dovetail.processor.DovetailProcessor;
import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.TestCompiler;
import dev.dovetail.runtime.Mixin;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.NullMarked;

/**
 * The types that a page has declared so far, each in a file of its own. It calls javac with no
 * diagnostic listener, unlike {@link TestCompiler}, because a page shows javac's own layout.
 */
final class Program {
  private static final String MAIN = "Statements";
  private static final List<File> LIBRARIES =
      Stream.of(Compose.class, Limits.class, Mixin.class, NullMarked.class)
          .map(member -> member.getProtectionDomain().getCodeSource().getLocation())
          .map(location -> new File(URI.create(location.toString())))
          .toList();

  private final Path scratch;
  private final Map<String, String> types = new LinkedHashMap<>();
  private final List<String> imports =
      new ArrayList<>(
          List.of(
              "import dev.dovetail.*;",
              "import dev.dovetail.runtime.*;",
              "import java.io.*;",
              "import java.util.*;"));

  Program(Path scratch) {
    this.scratch = scratch;
  }

  /**
   * Compiles the snippet with the earlier types, and runs its statements. A type replaces an
   * earlier one of its name, and one that javac complains of is dropped afterwards.
   *
   * @return what javac printed, then what the statements printed
   */
  List<String> add(Snippet snippet) throws IOException {
    imports.addAll(snippet.imports());
    types.putAll(snippet.types());
    Path folder = Files.createTempDirectory(scratch, "");
    Path classes = Files.createDirectory(folder.resolve("classes"));
    var log = new StringWriter();
    boolean compiled = compile(write(folder, snippet.statements()), classes, log);

    List<String> printed = new ArrayList<>();
    log.toString()
        .replace(folder + File.separator, "")
        .lines()
        .filter(line -> !line.matches("\\d+ (error|warning)s?"))
        .map(String::stripTrailing)
        .forEach(printed::add);
    types.keySet().removeIf(name -> printed.stream().anyMatch(l -> l.startsWith(name + ".java:")));
    if (compiled) {
      printed.addAll(run(classes));
    }
    return printed;
  }

  private List<Path> write(Path folder, List<String> statements) throws IOException {
    Map<String, String> sources = new LinkedHashMap<>(types);
    sources.put(
        MAIN,
        "class %s { public static void main(String[] args) throws Exception {\n%s\n} }"
            .formatted(MAIN, String.join("\n", statements)));
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      String text = String.join(" ", imports) + "\n\n" + source.getValue() + "\n";
      files.add(Files.writeString(folder.resolve(source.getKey() + ".java"), text));
    }
    return files;
  }

  private static boolean compile(List<Path> files, Path classes, StringWriter log)
      throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      manager.setLocation(StandardLocation.CLASS_PATH, LIBRARIES);
      manager.setLocation(StandardLocation.CLASS_OUTPUT, List.of(classes.toFile()));
      JavaCompiler.CompilationTask task =
          javac.getTask(
              log,
              manager,
              null,
              List.of("-Xlint:all,-path"),
              null,
              manager.getJavaFileObjectsFromPaths(files));
      task.setLocale(Locale.ROOT);
      task.setProcessors(List.of(new DovetailProcessor()));
      return task.call();
    }
  }

  private static List<String> run(Path classes) throws IOException {
    URL[] path = {classes.toUri().toURL()};
    try (var loader = new URLClassLoader(path, Program.class.getClassLoader())) {
      return new Compilation(
              TestCompiler.JAVAC, true, List.of(), Map.of(), Map.of(), List.of(classes), loader)
          .run(MAIN);
    }
  }
}
