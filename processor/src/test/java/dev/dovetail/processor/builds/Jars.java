package dev.dovetail.processor.builds;

import static com.google.common.truth.Truth.assertThat;

import com.palantir.javapoet.JavaFile;
import dev.dovetail.Compose;
import dev.dovetail.calculus.Limits;
import dev.dovetail.processor.DovetailProcessor;
import dev.dovetail.processor.testing.CompileJob;
import dev.dovetail.runtime.Mixin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** What a user puts on the class path and on the processor path. */
record Jars(List<Path> runtime, List<Path> processor, Path lombok) {
  static Jars in(Path folder) throws ClassNotFoundException {
    return new Jars(
        jars(folder, Compose.class, Limits.class, Mixin.class),
        jars(folder, Compose.class, Limits.class, DovetailProcessor.class, JavaFile.class),
        CompileJob.libraryOf(Class.forName("lombok.Getter")));
  }

  private static List<Path> jars(Path folder, Class<?>... members) {
    return Stream.of(members).map(member -> jar(folder, member)).toList();
  }

  /** Eclipse takes processors from jars alone, and a module under test may still be a folder. */
  private static Path jar(Path folder, Class<?> member) {
    Path library = CompileJob.libraryOf(member);
    if (!Files.isDirectory(library)) {
      return library;
    }
    Path jar = folder.resolve(member.getPackageName() + ".jar");
    int status =
        ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "cf", jar.toString(), "-C", library.toString(), ".");
    assertThat(status).isEqualTo(0);
    return jar;
  }
}
