package dev.dovetail.processor.docs;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A check that passed every page would hide a stale manual, so these pages are wrong. */
class PageCheckTest {
  private static final String PRINTS_TWO = "```java\nSystem.out.println(1 + 1);\n```\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        PRINTS_TWO,
        PRINTS_TWO + "```text\n3\n```\n",
        "```java\nclass Broken { int x = \"\"; }\n```\n",
        "```java\nclass A {}\n```\n<!-- new program -->\n```java\nnew A();\n```\n",
        "<!-- skip -->\n```java\nclass A {}\n```\n",
        "<!-- from other.md -->\n```java\nclass A {}\n```\n",
        "```\nclass A {}\n```\n",
        "```text\nof no program\n```\n"
      })
  void reportsAnUntrueOrUncheckedBlock(String markdown) throws IOException {
    assertThat(check(markdown).blocks(folder, false)).hasSize(1);
  }

  @Test
  void rewritesOutput() throws IOException {
    assertThat(check(PRINTS_TWO + "```text\n3\n4\n```\nEnd\n").blocks(folder, true)).isEmpty();
    assertThat(Files.readString(folder.resolve("page.md")))
        .isEqualTo(PRINTS_TWO + "```text\n2\n```\nEnd\n");
  }

  @Test
  void doesNotRewriteOutputIntoAnError() throws IOException {
    String markdown = "```java\nSystem.out.println(two);\n```\n```text\n2\n```\n";
    assertThat(check(markdown).blocks(folder, true)).hasSize(1);
    assertThat(Files.readString(folder.resolve("page.md"))).isEqualTo(markdown);
  }

  @Test
  void reportsMissingFilesAndHeadings() throws IOException {
    List<String> problems =
        check("[a](other.md#a-heading) [b](other.md#gone) [c](gone.md)\n").links();
    assertThat(problems).hasSize(2);
    assertThat(problems.get(0)).endsWith("other.md#gone");
    assertThat(problems.get(1)).endsWith("gone.md");
  }

  private PageCheck check(String markdown) throws IOException {
    Files.writeString(folder.resolve("other.md"), "# A `heading`\n");
    return new PageCheck(Page.read(Files.writeString(folder.resolve("page.md"), markdown)));
  }
}
