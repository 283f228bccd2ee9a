package dev.dovetail.examples.lox.core;

/** A piece of source text. A string's text has its quotes, so it never equals a keyword's. */
public record Token(Kind kind, String text, int line) {
  /** Keywords and symbols are both {@code FIXED}. */
  public enum Kind {
    FIXED,
    NAME,
    NUMBER,
    STRING,
    END
  }
}
