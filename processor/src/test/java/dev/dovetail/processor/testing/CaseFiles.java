package dev.dovetail.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The {@link Case} files of the project. */
public final class CaseFiles {
  // Not the copy under target, which keeps files that were renamed or deleted.
  private static final Path CASES = Path.of("src", "test", "resources", "cases");

  private CaseFiles() {}

  /** The paths that hold the text of the property {@code cases}. */
  public static List<String> chosen() throws IOException {
    String wanted = System.getProperty("cases", "");
    List<String> names;
    try (Stream<Path> tree = Files.walk(CASES)) {
      names =
          tree.map(file -> CASES.relativize(file).toString().replace('\\', '/'))
              .filter(name -> name.endsWith(".case") && name.contains(wanted))
              .sorted()
              .toList();
    }
    assertWithMessage("Cases whose path holds '%s'", wanted).that(names).isNotEmpty();
    return names;
  }

  public static Case read(String name) {
    try {
      return Case.parse(Files.readString(CASES.resolve(name)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
