package dev.dovetail.processor.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One way out that an error offers.
 *
 * @param code the declarations and attributes to paste, each on one line
 */
record Offer(String words, List<String> code) {
  private static final Pattern CODE =
      Pattern.compile(
          "@\\w+.*|\\w+ = .*|[\\w<].*\\w\\(.*\\).*|.*\\b(class|interface|record) [A-Z].*");

  /** The ways of a message that have something to paste. An example is none. */
  static List<Offer> in(String message) {
    List<String> lines =
        message.lines().skip(1).dropWhile(line -> line.startsWith("    ")).toList();
    List<Offer> offers = new ArrayList<>();
    for (String way : String.join("\n", lines).split("\n(?=  Or )", -1)) {
      List<String> code = code(way);
      if (code.size() == 1 && way.contains("In place of without:")) {
        Offer first = offers.get(0);
        offers.add(
            new Offer(
                first.words(),
                first.code().stream()
                    .map(
                        c ->
                            c.replaceFirst(
                                "without = (\\{.*?}|\".*?\")",
                                Matcher.quoteReplacement(code.get(0))))
                    .toList()));
      } else if (!way.contains("such as")
          && (!code.isEmpty()
              || way.contains("Did you mean")
              || way.contains("out of the @Compose list"))) {
        offers.add(new Offer(way, code));
      }
    }
    return offers;
  }

  /** Code is indented below its sentence, or ends it after a colon. */
  private static List<String> code(String way) {
    List<String> found = new ArrayList<>();
    String open = "";
    for (String line : way.replaceAll(" // .*", "").lines().toList()) {
      String piece =
          line.startsWith("    ")
              ? line.strip()
              : line.contains(": ") ? line.substring(line.lastIndexOf(": ") + 2) : "";
      if (open.isEmpty() && !CODE.matcher(piece).matches()) {
        continue;
      }
      open = (open + " " + piece).strip();
      boolean balanced = open.replace("{", "").length() == open.replace("}", "").length();
      if (balanced && !(line.startsWith("    ") && piece.matches("(@\\w+(\\(.*\\))? ?)+"))) {
        found.add(open);
        open = "";
      }
    }
    return open.isEmpty() ? found : Stream.concat(found.stream(), Stream.of(open)).toList();
  }
}
