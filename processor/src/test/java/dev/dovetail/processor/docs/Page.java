package dev.dovetail.processor.docs;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Markdown file, split into fenced blocks and the rest.
 *
 * @param prose the lines outside the blocks
 */
record Page(Path file, List<String> lines, List<Block> blocks, List<String> prose) {
  private static final Pattern FENCE = Pattern.compile("[\\s>]*(```|~~~).*");
  private static final Pattern COMMENT = Pattern.compile("<!-- (.*) -->");
  private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");

  /**
   * A fenced block.
   *
   * @param line that of the opening fence, counted from 1
   * @param directive the HTML comment on the line before the fence, or empty
   */
  record Block(int line, String language, String directive, List<String> body) {
    String text() {
      return String.join("\n", body);
    }
  }

  static Page read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<Block> blocks = new ArrayList<>();
    List<String> prose = new ArrayList<>();
    int next = 0;
    while (next < lines.size()) {
      String line = lines.get(next++);
      if (!FENCE.matcher(line).matches()) {
        prose.add(line);
        continue;
      }
      int length = lines.subList(next, lines.size()).indexOf("```");
      if (!line.startsWith("```") || length < 0) {
        throw new AssertionError(file + ":" + next + ": open and close with ``` at the margin");
      }
      Matcher comment = COMMENT.matcher(next > 1 ? lines.get(next - 2) : "");
      String directive = comment.matches() ? comment.group(1) : "";
      blocks.add(new Block(next, line.substring(3), directive, lines.subList(next, next + length)));
      next += length + 1;
    }
    return new Page(file, lines, blocks, prose);
  }

  /** The targets of the links and images that stay inside the project. */
  List<String> relativeLinks() {
    return prose.stream()
        .flatMap(line -> LINK.matcher(line.replaceAll("`[^`]*`", "")).results())
        .map(link -> link.group(1))
        .filter(target -> !target.contains("://"))
        .toList();
  }

  /** The headings, as GitHub spells them after a {@code #}. */
  List<String> anchors() {
    return prose.stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.replaceFirst("#+ ", "").toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }

  /** Saves the page with other bodies in some blocks. */
  void rewrite(Map<Block, List<String>> bodies) throws IOException {
    List<String> result = new ArrayList<>();
    int copied = 0;
    for (Block block : blocks) {
      result.addAll(lines.subList(copied, block.line()));
      result.addAll(bodies.getOrDefault(block, block.body()));
      copied = block.line() + block.body().size();
    }
    result.addAll(lines.subList(copied, lines.size()));
    Files.writeString(file, result.stream().collect(joining("\n", "", "\n")));
  }
}
