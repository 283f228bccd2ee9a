package dev.dovetail.benchmarks.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder of source files of the package {@code app}. */
public record SourceFolder(Path path) {
  public void write(String name, String declaration) throws IOException {
    Files.createDirectories(path);
    Files.writeString(path.resolve(name + ".java"), "package app;\n\n" + declaration + "\n");
  }
}
