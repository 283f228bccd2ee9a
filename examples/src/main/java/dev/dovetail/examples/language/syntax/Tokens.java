package dev.dovetail.examples.language.syntax;

import dev.dovetail.examples.language.core.ProgramException;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor over the words, numbers and symbols of a program. */
final class Tokens {
  private static final Pattern TOKEN = Pattern.compile("[A-Za-z_]\\w*|\\d+|->|==|\\S");
  private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Set<String> KEYWORDS =
      Set.of("let", "in", "if", "then", "else", "fun", "true", "false");
  private static final String END = "the end of the program";

  private final String source;
  private final Matcher matcher;
  private String current = END;
  private int offset;

  Tokens(String source) {
    this.source = source;
    this.matcher = TOKEN.matcher(source);
    advance();
  }

  /** Moves past the current token if it is {@code token}. */
  boolean accept(String token) {
    boolean found = current.equals(token);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String token) {
    if (!accept(token)) {
      throw expected("'" + token + "'");
    }
  }

  void expectEnd() {
    if (!current.equals(END)) {
      throw expected(END);
    }
  }

  boolean atName() {
    return WORD.matcher(current).matches() && !KEYWORDS.contains(current);
  }

  String name() {
    if (!atName()) {
      throw expected("a name");
    }
    String name = current;
    advance();
    return name;
  }

  boolean atNumber() {
    return current.equals("-") || DIGITS.matcher(current).matches();
  }

  long number() {
    String sign = accept("-") ? "-" : "";
    if (!DIGITS.matcher(current).matches()) {
      throw expected("a number");
    }
    try {
      long value = Long.parseLong(sign + current);
      advance();
      return value;
    } catch (NumberFormatException e) {
      throw error("the number does not fit in 64 bits");
    }
  }

  ProgramException expected(String wanted) {
    // Control characters and line separators would garble the one-line message.
    String shown = current.replaceAll("[\\p{C}\\p{Z}]", "?");
    return error(
        "expected " + wanted + " but found " + (current.equals(END) ? END : "'" + shown + "'"));
  }

  ProgramException error(String problem) {
    return new ProgramException("syntax error at character " + (offset + 1) + ": " + problem);
  }

  private void advance() {
    boolean found = matcher.find();
    current = found ? matcher.group() : END;
    offset = found ? matcher.start() : source.length();
  }
}
