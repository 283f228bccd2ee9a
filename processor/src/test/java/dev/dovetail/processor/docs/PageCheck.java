package dev.dovetail.processor.docs;

import dev.dovetail.processor.docs.Page.Block;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds what is untrue on one page. docs/architecture.md gives the conventions. */
final class PageCheck {
  private static final Set<String> UNCHECKED_LANGUAGES =
      Set.of("console", "kotlin", "mermaid", "scala", "sh", "xml");
  private static final String NEW_PROGRAM = "new program";
  private static final String EXCERPT = "from ";
  private static final Pattern VERDICT =
      Pattern.compile("(error|warning): (\\[[\\w/]+])?|\\[Dovetail/\\w+]");

  private final Page page;
  private final List<String> problems = new ArrayList<>();

  PageCheck(Page page) {
    this.page = page;
  }

  /**
   * Compiles and runs the Java blocks, and compares what they print with the text blocks.
   *
   * @param rewrite whether to correct a text block, where that changes no error or warning code
   */
  List<String> blocks(Path scratch, boolean rewrite) throws IOException {
    Map<Block, List<String>> corrections = new HashMap<>();
    var program = new Program(scratch);
    List<Block> blocks = page.blocks();
    int next = 0;
    while (next < blocks.size()) {
      Block block = blocks.get(next++);
      if (block.directive().startsWith(EXCERPT)) {
        checkExcerpt(block);
      } else if (block.language().equals("java")) {
        if (block.directive().equals(NEW_PROGRAM)) {
          program = new Program(scratch);
        } else if (!block.directive().isEmpty()) {
          report(block, "unknown directive: " + block.directive());
        }
        List<String> printed = run(program, block);
        if (next < blocks.size() && blocks.get(next).language().equals("text")) {
          Block shown = blocks.get(next++);
          if (rewrite && mayReplace(shown, printed)) {
            corrections.put(shown, printed);
          } else if (!shown.body().equals(printed)) {
            report(shown, "the program prints\n" + String.join("\n", printed));
          }
        } else if (!printed.isEmpty()) {
          report(block, "no text block shows that it prints\n" + String.join("\n", printed));
        }
      } else if (!UNCHECKED_LANGUAGES.contains(block.language())) {
        report(block, "nothing checks this block; unchecked commands and output are 'console'");
      }
    }
    if (!corrections.isEmpty()) {
      page.rewrite(corrections);
    }
    return problems;
  }

  /** Follows the relative links. */
  List<String> links() throws IOException {
    for (String link : page.relativeLinks()) {
      String[] pieces = link.split("#", 2);
      Path target = pieces[0].isEmpty() ? page.file() : page.file().resolveSibling(pieces[0]);
      if (!Files.exists(target)
          || (pieces.length == 2 && !Page.read(target).anchors().contains(pieces[1]))) {
        problems.add(page.file() + ": broken link " + link);
      }
    }
    return problems;
  }

  private List<String> run(Program program, Block block) throws IOException {
    try {
      return program.add(Snippet.parse(block.body()));
    } catch (AssertionError e) {
      throw new AssertionError(page.file() + ":" + block.line() + ": " + e.getMessage(), e);
    }
  }

  private void checkExcerpt(Block block) throws IOException {
    Path source = page.file().resolveSibling(block.directive().substring(EXCERPT.length()));
    String whole = Files.readString(source).replaceAll("\\s", "");
    if (!whole.contains(block.text().replaceAll("\\s", ""))) {
      report(block, "this is not in " + source);
    }
  }

  /** Rewriting must not turn an example that broke into one that shows its breakage. */
  private static boolean mayReplace(Block shown, List<String> printed) {
    return shown.body().isEmpty()
        || verdicts(shown.text()).equals(verdicts(String.join("\n", printed)));
  }

  private static List<String> verdicts(String output) {
    return VERDICT.matcher(output).results().map(MatchResult::group).toList();
  }

  private void report(Block block, String problem) {
    problems.add(page.file() + ":" + block.line() + ": " + problem);
  }
}
