package dev.dovetail.processor.docs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Java block: imports, then types, then statements. Any of them may be absent.
 *
 * @param types the source of each top-level type, by name
 */
record Snippet(List<String> imports, Map<String, String> types, List<String> statements) {
  private static final Pattern DECLARATION =
      Pattern.compile("@|(public|abstract|final|sealed|non-sealed|class|interface|record|enum) ");
  private static final Pattern NAME =
      Pattern.compile("(?<![.\\w])(?:class|interface|record|enum) (\\w+)");
  private static final Pattern LITERAL_OR_COMMENT =
      Pattern.compile("\"(\\\\.|[^\"\\\\])*\"|'(\\\\.|[^'\\\\])'|//.*");

  static Snippet parse(List<String> lines) {
    List<String> imports = new ArrayList<>();
    Map<String, String> types = new LinkedHashMap<>();
    int next = 0;
    while (next < lines.size()) {
      String line = lines.get(next);
      if (code(line).isBlank()) {
        next++;
      } else if (line.startsWith("import ")) {
        imports.add(code(line));
        next++;
      } else if (DECLARATION.matcher(line).lookingAt()) {
        next += readType(lines.subList(next, lines.size()), types);
      } else {
        break;
      }
    }
    return new Snippet(imports, types, lines.subList(next, lines.size()));
  }

  /** Adds the type that the lines start with, and returns how many it takes. */
  private static int readType(List<String> lines, Map<String, String> types) {
    var code = new StringBuilder();
    for (int count = 1; count <= lines.size(); count++) {
      code.append(code(lines.get(count - 1)).strip()).append(' ');
      Matcher name = NAME.matcher(code);
      if (name.find() && closesItsBraces(code.substring(name.end()))) {
        if (types.put(name.group(1), String.join("\n", lines.subList(0, count))) != null) {
          throw new AssertionError("The block declares " + name.group(1) + " twice");
        }
        return count;
      }
    }
    throw new AssertionError("This declaration does not end: " + lines.get(0));
  }

  private static boolean closesItsBraces(String code) {
    long opened = code.chars().filter(c -> c == '{').count();
    return opened > 0 && opened == code.chars().filter(c -> c == '}').count();
  }

  private static String code(String line) {
    return LITERAL_OR_COMMENT.matcher(line).replaceAll("");
  }
}
