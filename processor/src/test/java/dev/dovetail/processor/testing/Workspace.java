package dev.dovetail.processor.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The folders of one compilation. They last until the JVM ends, as classes load lazily. */
record Workspace(Path sources, Path generated, Path classes) {
  private static final Path ROOT = createRoot();

  static Workspace create() throws IOException {
    Path folder = Files.createTempDirectory(ROOT, "");
    return new Workspace(
        Files.createDirectory(folder.resolve("sources")),
        Files.createDirectory(folder.resolve("generated")),
        Files.createDirectory(folder.resolve("classes")));
  }

  Path write(String name, String text, Charset encoding) throws IOException {
    Path file = sources.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text, encoding);
  }

  /** The texts of the chosen files that the compilation wrote, by name. */
  Map<String, String> outputs(Predicate<String> chosen, Charset encoding) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Path folder : new Path[] {generated, classes}) {
      try (Stream<Path> tree = Files.walk(folder)) {
        for (Path file : tree.filter(Files::isRegularFile).toList()) {
          String name = name(folder, file);
          if (chosen.test(name)) {
            texts.put(name, new String(Files.readAllBytes(file), encoding));
          }
        }
      }
    }
    return Collections.unmodifiableMap(texts);
  }

  static String name(Path folder, Path file) {
    return folder.relativize(file).toString().replace('\\', '/');
  }

  private static Path createRoot() {
    try {
      // The real path, because ecj reports files by theirs.
      Path root = Files.createTempDirectory("dovetail").toRealPath();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(root)));
      return root;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void delete(Path root) {
    try (Stream<Path> tree = Files.walk(root)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
