package dev.dovetail.examples.language.core;

/** How tightly a form binds, loosest first. */
public enum Precedence {
  ANY,
  COMPARISON,
  SUM,
  PRODUCT,
  CALL;

  /** The text of a form of this precedence, as it must be written in {@code context}. */
  public String within(Precedence context, String text) {
    return compareTo(context) < 0 ? "(" + text + ")" : text;
  }
}
