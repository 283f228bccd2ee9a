package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.dovetail.MergeRule;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles and loads small programs, for tests that need classes outside the tests' own loader. */
final class Sources {
  private static final Pattern DECLARATION =
      Pattern.compile("^(module) |public (?:\\w+ )*?(?:class|interface|record) (\\w+)");

  private Sources() {}

  /** The directory or jar that a class was loaded from. */
  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** The modules that a user of the runtime has. */
  static List<Path> dovetail() {
    return Stream.of(Merge.class, MergeRule.class, dev.dovetail.calculus.Limits.class)
        .map(Sources::locationOf)
        .toList();
  }

  /** Compiles into {@code output}. Each source is a module declaration, or has a public type. */
  static Path compile(Path output, List<Path> libraries, String... sources) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", output.toString()));
    boolean modular = false;
    for (String source : sources) {
      Matcher declaration = DECLARATION.matcher(source);
      assertThat(declaration.find()).isTrue();
      modular |= declaration.group(1) != null;
      String name = declaration.group(1) != null ? "module-info" : declaration.group(2);
      Path file = Files.createDirectories(output).resolve(name + ".java");
      arguments.add(Files.writeString(file, source).toString());
    }
    String path =
        Stream.of(libraries, dovetail(), List.of(locationOf(Nullable.class)))
            .flatMap(List::stream)
            .map(Path::toString)
            .collect(joining(File.pathSeparator));
    arguments.addAll(List.of(modular ? "--module-path" : "--class-path", path));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertWithMessage(errors.toString(Charset.defaultCharset())).that(status).isEqualTo(0);
    return output;
  }

  static URLClassLoader loader(ClassLoader parent, List<Path> path) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : path) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), parent);
  }

  /** A loader below that of the tests. */
  static URLClassLoader loader(Path classes) throws IOException {
    return loader(Sources.class.getClassLoader(), List.of(classes));
  }

  static Object instantiate(ClassLoader loader, String name) throws ReflectiveOperationException {
    return loader.loadClass(name).getConstructor().newInstance();
  }

  /** Runs a class that is a {@link Callable}. */
  static Object call(ClassLoader loader, String name) throws Exception {
    return ((Callable<?>) instantiate(loader, name)).call();
  }
}
