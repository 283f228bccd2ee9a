package dev.dovetail.processor.docs;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dovetail.calculus.fault.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the README and docs. Run with {@code -Ddocs=write} to accept a reworded message. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Path README = ROOT.resolve("README.md");
  private static final Pattern SNAPSHOT = Pattern.compile("\\d[\\d.]*-SNAPSHOT");

  static List<Path> pages() throws IOException {
    try (Stream<Path> tree = Files.walk(ROOT.resolve("docs"))) {
      Stream<Path> docs = tree.filter(file -> file.toString().endsWith(".md")).sorted();
      return Stream.concat(Stream.of(README), docs).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void javaPrintsWhatIsShown(Path file, @TempDir Path scratch) throws IOException {
    boolean rewrite = "write".equals(System.getProperty("docs"));
    assertThat(new PageCheck(Page.read(file)).blocks(scratch, rewrite)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path file) throws IOException {
    assertThat(new PageCheck(Page.read(file)).links()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void versionIsTheProjects(Path file) throws IOException {
    String pom = Files.readString(ROOT.resolve("pom.xml"));
    Stream<String> stale =
        SNAPSHOT
            .matcher(Files.readString(file))
            .results()
            .map(version -> "<version>" + version.group() + "</version>")
            .filter(version -> !pom.contains(version));
    assertWithMessage("Versions in %s", file).that(stale.toList()).isEmpty();
  }

  /** No program can be relied on to fail with {@code Internal}. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "INTERNAL")
  void eachErrorCodeIsShownUnderItsHeading(Code code) throws IOException {
    String page = Files.readString(ROOT.resolve("docs/errors.md"));
    List<String> sections =
        Stream.of(page.split("\n## ", -1)).filter(s -> s.startsWith(code.tag() + "\n")).toList();
    assertThat(sections).hasSize(1);
    assertThat(sections.get(0)).contains("error: [Dovetail/" + code.tag() + "]");
  }

  @Test
  void readmeLinksToEveryPage() throws IOException {
    List<Path> linked = Page.read(README).relativeLinks().stream().map(ROOT::resolve).toList();
    assertThat(linked)
        .containsAtLeastElementsIn(pages().stream().filter(page -> !page.equals(README)).toList());
  }
}
