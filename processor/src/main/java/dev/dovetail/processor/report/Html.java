package dev.dovetail.processor.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/** Builds HTML that is also well-formed XML. Text and attribute values are always escaped. */
final class Html {
  private static final Set<String> ENDS_A_LINE =
      Set.of("head", "header", "section", "table", "tr", "p", "h2", "div", "body", "html");

  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Opens an element. Attributes are names and values in turn; an empty value is left out. */
  Html open(String tag, String... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty()) {
        out.append(' ').append(attributes[i]).append("=\"");
        text(attributes[i + 1]);
        out.append('"');
      }
    }
    out.append('>');
    open.push(tag);
    return this;
  }

  Html close() {
    String tag = open.pop();
    out.append("</").append(tag).append(ENDS_A_LINE.contains(tag) ? ">\n" : ">");
    return this;
  }

  /** An element that holds only text. */
  Html element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close();
  }

  Html text(String text) {
    text.codePoints().forEach(this::append);
    return this;
  }

  /** Adds Dovetail's own markup as it is. */
  Html markup(String markup) {
    out.append(markup);
    return this;
  }

  private void append(int codePoint) {
    switch (codePoint) {
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '>' -> out.append("&gt;");
      case '"' -> out.append("&quot;");
      default -> out.appendCodePoint(isAllowed(codePoint) ? codePoint : 0xFFFD);
    }
  }

  /** A string in an annotation may hold what no HTML file can. */
  private static boolean isAllowed(int codePoint) {
    return codePoint == '\n'
        || !(Character.isISOControl(codePoint)
            || Character.getType(codePoint) == Character.SURROGATE
            || (codePoint & 0xFFFE) == 0xFFFE);
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
