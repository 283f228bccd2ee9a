package dev.dovetail.examples.lox.core;

import dev.dovetail.examples.lox.core.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Cuts source text into tokens. It reports what it cannot read, and goes on. */
final class Scanner {
  private final String source;
  private final Vocabulary vocabulary;
  private final Problems problems;
  private final List<Token> tokens = new ArrayList<>();
  private int position;
  private int line = 1;

  Scanner(String source, Vocabulary vocabulary, Problems problems) {
    this.source = source;
    this.vocabulary = vocabulary;
    this.problems = problems;
  }

  List<Token> scan() {
    while (position < source.length()) {
      scanOne();
    }
    add(Kind.END, position);
    return tokens;
  }

  private void scanOne() {
    int start = position;
    if (at(start, Scanner::isSpace)) {
      skip(Scanner::isSpace);
    } else if (source.startsWith("//", start)) {
      skip(c -> c != '\n');
    } else if (at(start, Scanner::isDigit)) {
      number(start);
    } else if (at(start, Scanner::isLetter)) {
      skip(c -> isLetter(c) || isDigit(c));
      add(vocabulary.has(source.substring(start, position)) ? Kind.FIXED : Kind.NAME, start);
    } else if (source.charAt(start) == '"') {
      string(start);
    } else {
      symbol(start);
    }
  }

  private void number(int start) {
    skip(Scanner::isDigit);
    if (source.startsWith(".", position) && at(position + 1, Scanner::isDigit)) {
      position++;
      skip(Scanner::isDigit);
    }
    add(Kind.NUMBER, start);
  }

  private void string(int start) {
    position++;
    skip(c -> c != '"');
    if (position == source.length()) {
      problems.report(line, "", "The string has no closing quote.");
      return;
    }
    position++;
    add(Kind.STRING, start);
  }

  private void symbol(int start) {
    for (position = Math.min(start + 2, source.length()); position > start; position--) {
      if (vocabulary.has(source.substring(start, position))) {
        add(Kind.FIXED, start);
        return;
      }
    }
    int stray = source.codePointAt(start);
    position += Character.charCount(stray);
    String shown =
        stray > ' ' && stray <= '~' ? "'" + (char) stray + "'" : "U+%04X".formatted(stray);
    problems.report(line, "", "The character " + shown + " is not part of the language.");
  }

  private void skip(IntPredicate wanted) {
    while (at(position, wanted)) {
      if (source.charAt(position++) == '\n') {
        line++;
      }
    }
  }

  private boolean at(int index, IntPredicate wanted) {
    return index < source.length() && wanted.test(source.charAt(index));
  }

  private void add(Kind kind, int start) {
    tokens.add(new Token(kind, source.substring(start, position), line));
  }

  private static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }
}
