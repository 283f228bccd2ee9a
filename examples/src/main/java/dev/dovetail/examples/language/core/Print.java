package dev.dovetail.examples.language.core;

/** The operation that writes an expression as source text. */
public interface Print {
  /** The text, in parentheses if it binds more loosely than {@code context} allows. */
  String print(Precedence context);

  default String print() {
    return print(Precedence.ANY);
  }
}
