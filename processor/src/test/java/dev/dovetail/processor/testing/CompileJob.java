package dev.dovetail.processor.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dovetail.Compose;
import dev.dovetail.calculus.Limits;
import dev.dovetail.processor.DovetailProcessor;
import dev.dovetail.runtime.Mixin;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.NullMarked;

/** Gathers what one compilation needs. Processors hold state, so a job compiles once. */
public final class CompileJob {
  /** What a user has. The whole test class path would slow down every compilation. */
  private static final List<Path> USUAL_LIBRARIES =
      Stream.of(Compose.class, Limits.class, Mixin.class, NullMarked.class)
          .map(CompileJob::libraryOf)
          .toList();

  private final TestCompiler compiler;
  private final Map<String, String> sources = new LinkedHashMap<>();
  private final List<String> options = new ArrayList<>();
  private final List<Processor> processors = new ArrayList<>();
  private final Set<Path> earlierClasses = new LinkedHashSet<>();
  private final Set<Path> libraries = new LinkedHashSet<>(USUAL_LIBRARIES);
  private final List<Processor> laterProcessors = new ArrayList<>();
  private Processor dovetail = new DovetailProcessor();
  private Charset encoding = UTF_8;

  CompileJob(TestCompiler compiler) {
    this.compiler = compiler;
  }

  /** Adds a source file, named by its path, such as {@code a/B.java}. */
  public CompileJob source(String name, String text) {
    sources.put(name, text);
    return this;
  }

  /** Adds source files, by path. */
  public CompileJob sources(Map<String, String> texts) {
    sources.putAll(texts);
    return this;
  }

  /** Adds options after the compiler's default ones. */
  public CompileJob options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  /** Stops javac's remark on annotations that no processor claims. */
  public CompileJob allowingForeignAnnotations() {
    return compiler == TestCompiler.JAVAC ? options("-Xlint:-processing") : this;
  }

  /** Adds processors. They run before Dovetail's. */
  public CompileJob processors(Processor... more) {
    processors.addAll(List.of(more));
    return this;
  }

  /** Adds processors that run after Dovetail's. */
  public CompileJob laterProcessors(Processor... more) {
    laterProcessors.addAll(List.of(more));
    return this;
  }

  /** Runs this in place of Dovetail's own processor. */
  public CompileJob dovetail(Processor replacement) {
    dovetail = replacement;
    return this;
  }

  /** Sees an earlier compilation, and those that it saw, as class files alone. */
  public CompileJob after(Compilation earlier) {
    earlierClasses.addAll(earlier.classFolders());
    return this;
  }

  /** Puts the jar that holds this class on the class path. */
  public CompileJob library(Class<?> member) {
    libraries.add(libraryOf(member));
    return this;
  }

  /** Writes the sources in this encoding, and tells the compiler so. */
  public CompileJob encoding(Charset charset) {
    encoding = charset;
    return this;
  }

  /** Compiles. Faults in the sources become diagnostics; a crash is thrown. */
  public Compilation compile() {
    try {
      Workspace workspace = Workspace.create();
      var reported = new DiagnosticCollector<JavaFileObject>();
      boolean succeeded = call(workspace, reported);
      List<Path> classFolders =
          Stream.concat(Stream.of(workspace.classes()), earlierClasses.stream()).toList();
      return new Compilation(
          compiler,
          succeeded,
          reported.getDiagnostics().stream().map(each -> Message.of(each, workspace)).toList(),
          workspace.outputs(name -> name.endsWith(".java"), encoding),
          workspace.outputs(name -> !name.endsWith(".java") && !name.endsWith(".class"), UTF_8),
          classFolders,
          loader(classFolders));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean call(Workspace workspace, DiagnosticCollector<JavaFileObject> reported)
      throws IOException {
    List<File> files = new ArrayList<>();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      files.add(workspace.write(source.getKey(), source.getValue(), encoding).toFile());
    }
    List<String> arguments = new ArrayList<>(compiler.defaultOptions());
    arguments.addAll(List.of("-encoding", encoding.name()));
    arguments.addAll(options);

    JavaCompiler tool = compiler.tool();
    StandardJavaFileManager manager = compiler.fileManager(reported, encoding);
    try {
      manager.setLocation(
          StandardLocation.CLASS_PATH,
          Stream.concat(earlierClasses.stream(), libraries.stream()).map(Path::toFile).toList());
      manager.setLocation(StandardLocation.CLASS_OUTPUT, List.of(workspace.classes().toFile()));
      manager.setLocation(StandardLocation.SOURCE_OUTPUT, List.of(workspace.generated().toFile()));
      JavaCompiler.CompilationTask task =
          tool.getTask(
              new StringWriter(),
              manager,
              reported,
              arguments,
              null,
              manager.getJavaFileObjectsFromFiles(files));
      task.setLocale(Locale.ROOT);
      task.setProcessors(
          Stream.of(processors, List.of(dovetail), laterProcessors).flatMap(List::stream).toList());
      return task.call();
    } finally {
      compiler.release(manager);
    }
  }

  /** Never closed: a loader over folders holds no file open. */
  public static ClassLoader loader(List<Path> folders) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path folder : folders) {
      urls.add(folder.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), CompileJob.class.getClassLoader());
  }

  /** The jar or folder that holds the class. */
  public static Path libraryOf(Class<?> member) {
    try {
      return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException("Cannot locate " + member, e);
    }
  }
}
