package dev.dovetail.processor.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Eclipse's builder. After each edit it must show what a clean build of a twin project shows. A
 * change of form may ask for a second save.
 */
class EclipseIT extends Replay {
  private static Projects edited;
  private static Projects twin;
  private static LanguageServer server;

  @BeforeAll
  static void startServer(@TempDir Path temporary) throws Exception {
    Path folder = temporary.toRealPath();
    Jars jars = Jars.in(folder);
    Path workspace = folder.resolve("workspace");
    edited = create(workspace.resolve("edited"), jars);
    twin = create(workspace.resolve("twin"), jars);
    server = new LanguageServer(folder.resolve("home"), workspace, jars.lombok());
    server.open();
  }

  @AfterAll
  static void stopServer() throws InterruptedException {
    if (server != null) {
      server.stop();
    }
  }

  @Override
  Projects projects() {
    return edited;
  }

  @Override
  void start(List<Step> steps) throws IOException {
    server.build(folders(edited), true);
  }

  @Override
  List<Problem> build(Map<String, String> sources) throws IOException, InterruptedException {
    List<Problem> shown = build(edited, sources, false);
    if (shown.stream().anyMatch(problem -> problem.text().contains("had to be deleted first"))) {
      Map<String, String> touched = new TreeMap<>(sources);
      touched.replaceAll((name, text) -> text + "\n");
      shown = build(edited, touched, false);
    }
    List<Problem> clean = build(twin, sources, true);
    // The server may publish late. The edited project is only read again, and not built.
    for (int i = 0; i < 3 && !Set.copyOf(shown).equals(Set.copyOf(clean)); i++) {
      Thread.sleep(1000);
      clean = server.build(folders(twin), true);
      shown = server.problems(folders(edited));
    }
    // The editor builds again when it sees the files that a build generated.
    List<Problem> settled = server.build(folders(edited), false);
    assertWithMessage("Against a clean build").that(shown).containsExactlyElementsIn(clean);
    assertWithMessage("One build later").that(settled).containsExactlyElementsIn(clean);
    assertWithMessage("Files, against a clean build")
        .that(programFiles(edited))
        .containsExactlyElementsIn(programFiles(twin));
    return shown;
  }

  /** After five passes the builder starts afresh, yet refuses the files that it had taken. */
  @Test
  void saysWhatToDoWhenTheBuilderRunsOutOfPasses() throws IOException {
    String trait = "@Trait class K0 { static final int K = %d; }";
    String host = "@Compose(K0.class) interface Item {}";
    Map<String, String> sources =
        new TreeMap<>(Map.of("app/K0.java", trait.formatted(1), "app/Item.java", host));
    for (int i = 1; i <= 5; i++) {
      sources.put(
          "app/K" + i + ".java", "class K%d { static final int K = K%d.K; }".formatted(i, i - 1));
    }
    assertThat(build(edited, sources, true)).isEmpty();
    List<Problem> shown = build(edited, Map.of("app/K0.java", trait.formatted(2)), false);
    List<Problem> saved = build(edited, Map.of("app/Item.java", host + "\n"), false);
    sources.replaceAll((name, text) -> Step.DELETED);
    build(edited, sources, false);
    assertThat(shown).hasSize(1);
    assertThat(shown.get(0).text()).contains("Edit and save Item");
    assertThat(saved).isEmpty();
  }

  private static List<Problem> build(Projects projects, Map<String, String> sources, boolean clean)
      throws IOException {
    List<Path> files = sources.keySet().stream().map(projects::source).toList();
    List<Path> created = files.stream().filter(Files::notExists).toList();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      projects.save(source.getKey(), source.getValue());
    }
    server.changed(files, created);
    return server.build(folders(projects), clean);
  }

  /** Leaves out the files that only serve later builds, and depend on the earlier ones. */
  private static List<String> programFiles(Projects projects) throws IOException {
    return projects.outputs().stream().filter(file -> !file.contains("$$Dovetail")).toList();
  }

  private static List<Path> folders(Projects projects) {
    return Projects.NAMES.stream().map(projects.root()::resolve).toList();
  }

  /** Sets the projects up as Eclipse's import of a Maven project does. */
  private static Projects create(Path root, Jars jars) throws IOException {
    Projects projects = new Projects(root);
    String prefix = root.getFileName() + "-";
    String libraries =
        each("<classpathentry kind='lib' path='%s'/>", jars.runtime())
            + each("<classpathentry kind='lib' path='%s'/>", List.of(jars.lombok()));
    for (String name : Projects.NAMES) {
      Files.createDirectories(root.resolve(name).resolve(Projects.SOURCES).resolve(name));
      Files.createDirectories(root.resolve(name).resolve("build/generated"));
      projects.write(
          name + "/.project",
          """
          <projectDescription>
            <name>%s</name>
            <buildSpec>
              <buildCommand><name>org.eclipse.jdt.core.javabuilder</name></buildCommand>
            </buildSpec>
            <natures><nature>org.eclipse.jdt.core.javanature</nature></natures>
          </projectDescription>
          """
              .formatted(prefix + name));
      String projectsUsed =
          name.equals("app") ? "<classpathentry kind='src' path='/" + prefix + "lib'/>" : "";
      projects.write(
          name + "/.classpath",
          """
          <classpath>
            <classpathentry kind='src' path='%s'/>
            <classpathentry kind='src' path='build/generated'/>
            <classpathentry kind='con' path='org.eclipse.jdt.launching.JRE_CONTAINER'/>
            <classpathentry kind='output' path='%s'/>
            %s
          </classpath>
          """
              .formatted(Projects.SOURCES, Projects.CLASSES, libraries + projectsUsed));
      projects.write(
          name + "/.factorypath",
          "<factorypath>"
              + each("<factorypathentry kind='EXTJAR' id='%s' enabled='true'/>", jars.processor())
              + "</factorypath>");
      projects.write(
          name + "/.settings/org.eclipse.jdt.apt.core.prefs",
          """
          org.eclipse.jdt.apt.aptEnabled=true
          org.eclipse.jdt.apt.genSrcDir=build/generated
          """);
      projects.write(
          name + "/.settings/org.eclipse.jdt.core.prefs",
          """
          org.eclipse.jdt.core.compiler.codegen.targetPlatform=17
          org.eclipse.jdt.core.compiler.compliance=17
          org.eclipse.jdt.core.compiler.source=17
          org.eclipse.jdt.core.compiler.processAnnotations=enabled
          org.eclipse.jdt.core.compiler.problem.unusedImport=ignore
          org.eclipse.jdt.core.compiler.problem.redundantSuperinterface=ignore
          """);
    }
    return projects;
  }

  private static String each(String entry, List<Path> jars) {
    return jars.stream().map(entry::formatted).collect(joining());
  }
}
