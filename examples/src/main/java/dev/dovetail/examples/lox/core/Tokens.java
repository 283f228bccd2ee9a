package dev.dovetail.examples.lox.core;

import dev.dovetail.examples.lox.core.Token.Kind;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The parser's place in a script. */
public final class Tokens {
  private final Vocabulary vocabulary;
  private final Problems problems;
  private final List<Token> tokens;
  private int position;

  /** Unwinds the parser to the nearest declaration. The error is already reported. */
  private static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  Tokens(String source, Vocabulary vocabulary, Problems problems) {
    this.vocabulary = vocabulary;
    this.problems = problems;
    this.tokens = new Scanner(source, vocabulary, problems).scan();
  }

  public Token peek() {
    return tokens.get(position);
  }

  public Token next() {
    Token token = peek();
    if (!at(Kind.END)) {
      position++;
    }
    return token;
  }

  public boolean at(Kind kind) {
    return peek().kind() == kind;
  }

  public boolean at(String text) {
    return at(Kind.FIXED) && peek().text().equals(text);
  }

  /** Takes the next token if it is this keyword or symbol. */
  public boolean take(String text) {
    boolean found = at(text);
    if (found) {
      next();
    }
    return found;
  }

  /** The token that was taken last. */
  public Name taken() {
    Token token = tokens.get(position - 1);
    return new Name(token.text(), token.line());
  }

  public void expect(String text, String where) {
    if (!take(text)) {
      throw abandon("Expected '" + text + "' " + where + ".");
    }
  }

  public Name name(String ofWhat) {
    if (!at(Kind.NAME)) {
      throw abandon("Expected the name of " + ofWhat + ".");
    }
    next();
    return taken();
  }

  /** Whether more comes before the closing symbol and the end of the script. */
  public boolean before(String closer) {
    return !at(closer) && !at(Kind.END);
  }

  /** Reports an error at the next token, after which parsing can go on. */
  public void report(String message) {
    problems.report(
        peek().line(),
        at(Kind.END) ? " at end" : " at '" + peek().text().lines().findFirst().orElseThrow() + "'",
        message);
  }

  public void report(Name name, String message) {
    problems.report(name, message);
  }

  /** Reports an error at the next token, and gives what to throw to leave the declaration. */
  public RuntimeException abandon(String message) {
    report(message);
    return new Abandoned();
  }

  /** Parses one declaration. If it is abandoned, skips to where the next one seems to begin. */
  public <S> Optional<S> recovering(Supplier<S> declaration) {
    try {
      return Optional.of(declaration.get());
    } catch (Abandoned e) {
      Token skipped = next();
      while (!at(Kind.END) && !skipped.text().equals(";") && !vocabulary.isOpener(peek().text())) {
        skipped = next();
      }
      return Optional.empty();
    }
  }
}
