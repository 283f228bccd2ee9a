package dev.dovetail.processor.builds;

import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.CompileJob;
import dev.dovetail.processor.testing.TestCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A library and an application that uses it, as folders that a builder works in. */
record Projects(Path root) {
  static final List<String> NAMES = List.of("lib", "app");
  static final String SOURCES = "src/main/java";
  static final String CLASSES = "build/classes/java/main";

  Path source(String name) {
    return root.resolve(name.substring(0, name.indexOf('/'))).resolve(SOURCES).resolve(name);
  }

  void write(String path, String text) throws IOException {
    write(root.resolve(path), text);
  }

  static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  /** Writes the source below its package line and the usual import, or deletes it. */
  void save(String name, String text) throws IOException {
    if (text.equals(Step.DELETED)) {
      Files.deleteIfExists(source(name));
    } else {
      String packageName = name.substring(0, name.lastIndexOf('/')).replace('/', '.');
      write(source(name), "package " + packageName + "; import dev.dovetail.*;\n" + text);
    }
  }

  /** The files that builds have left, of any kind that a class or a processor makes. */
  List<String> outputs() throws IOException {
    List<String> names = new ArrayList<>();
    for (String project : NAMES) {
      for (String folder : List.of(CLASSES, "build/generated")) {
        Path top = root.resolve(project).resolve(folder);
        if (Files.exists(top)) {
          try (Stream<Path> tree = Files.walk(top)) {
            tree.filter(Files::isRegularFile)
                .forEach(file -> names.add(root.relativize(file).toString()));
          }
        }
      }
    }
    return names;
  }

  /** Runs {@code app.Main} from the builder's own class files. */
  List<String> runMain() throws IOException {
    List<Path> folders = NAMES.stream().map(name -> root.resolve(name).resolve(CLASSES)).toList();
    return new Compilation(
            TestCompiler.JAVAC,
            true,
            List.of(),
            Map.of(),
            Map.of(),
            folders,
            CompileJob.loader(folders))
        .run("app.Main");
  }
}
