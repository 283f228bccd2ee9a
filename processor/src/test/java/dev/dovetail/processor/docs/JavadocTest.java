package dev.dovetail.processor.docs;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the Javadoc of the exported packages, for what doclint cannot ask. */
class JavadocTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "../annotations/src/main/java/dev/dovetail",
        "../runtime/src/main/java/dev/dovetail/runtime"
      })
  void everyPublicTypeHasAnExample(String folder) throws IOException {
    List<Path> files;
    try (Stream<Path> listed = Files.list(Path.of(folder))) {
      files = listed.filter(Files::isRegularFile).toList();
    }
    int publicTypes = 0;
    for (Path file : files) {
      String source = Files.readString(file);
      int declaration = source.indexOf("\npublic ");
      if (declaration >= 0) {
        publicTypes++;
        assertWithMessage("The Javadoc of %s", file)
            .that(source.substring(0, declaration))
            .containsMatch("(?s)/\\*\\*.*<pre>.+</pre>.*\\*/");
      }
    }
    assertThat(publicTypes).isGreaterThan(0);
  }
}
