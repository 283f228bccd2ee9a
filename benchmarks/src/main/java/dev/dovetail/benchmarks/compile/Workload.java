package dev.dovetail.benchmarks.compile;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A program, kept in a folder of its own and compiled on demand. */
public final class Workload {
  private static final String DOVETAIL = "dovetail";
  private static final String LOMBOK = "lombok";
  static final String GENERATED = "generated";
  private static final String COPIER = "copier";
  private static final String CLASSES = "classes";

  private final Javac javac;
  private final Path directory;
  private final Program program;

  /** Writes the sources, replacing whatever {@code directory} holds. */
  public Workload(Javac javac, Path directory, Program program) throws IOException {
    this.javac = javac;
    this.directory = directory;
    this.program = program;
    empty(directory);
    program.writeForDovetail(new SourceFolder(directory.resolve(DOVETAIL)));
    installCopier();
  }

  /** Compiles from clean. */
  public Javac.Cost compile(CompileContender contender) throws IOException, InterruptedException {
    return switch (contender) {
      case DOVETAIL -> {
        empty(directory.resolve(GENERATED));
        yield compile(
            List.of(DOVETAIL),
            "-cp",
            javac.dovetailClassPath(),
            "-processorpath",
            javac.dovetailProcessorPath(),
            "-s",
            GENERATED);
      }
      case PLAIN_JAVAC -> {
        generateOnce();
        yield compile(List.of(DOVETAIL, GENERATED), "-cp", javac.dovetailClassPath(), "-proc:none");
      }
      case COPYING_PROCESSOR -> {
        generateOnce();
        yield compile(
            List.of(DOVETAIL),
            "-cp",
            javac.dovetailClassPath(),
            "-processorpath",
            COPIER,
            "-processor",
            CopyingProcessor.class.getName());
      }
      case LOMBOK -> {
        program.writeForLombok(new SourceFolder(directory.resolve(LOMBOK)));
        yield compile(
            List.of(LOMBOK), "-cp", javac.lombokPath(), "-processorpath", javac.lombokPath());
      }
    };
  }

  private void generateOnce() throws IOException, InterruptedException {
    if (!Files.exists(directory.resolve(GENERATED))) {
      compile(CompileContender.DOVETAIL);
    }
  }

  /** The class goes on a path of its own, or javac would search this module's libraries too. */
  private void installCopier() throws IOException {
    String name = CopyingProcessor.class.getName().replace('.', '/') + ".class";
    Path file = directory.resolve(COPIER).resolve(name);
    Files.createDirectories(file.getParent());
    try (InputStream bytes = requireNonNull(Workload.class.getResourceAsStream("/" + name))) {
      Files.copy(bytes, file);
    }
  }

  private Javac.Cost compile(List<String> sourceFolders, String... options)
      throws IOException, InterruptedException {
    List<String> sources = new ArrayList<>();
    for (String folder : sourceFolders) {
      try (Stream<Path> files = Files.walk(directory.resolve(folder))) {
        files
            .map(file -> directory.relativize(file).toString())
            .filter(name -> name.endsWith(".java"))
            .sorted()
            .forEach(sources::add);
      }
    }
    Files.write(directory.resolve("sources.txt"), sources);
    empty(classes());
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-d", CLASSES, "@sources.txt"));
    return javac.run(directory, arguments);
  }

  /** Where the last compilation put its classes. */
  public Path classes() {
    return directory.resolve(CLASSES);
  }

  private static void empty(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    Files.createDirectories(folder);
  }
}
