package dev.dovetail.examples.lox.core;

/** How tightly an operator binds, weakest first. */
public enum Precedence {
  NONE,
  ASSIGNMENT,
  OR,
  AND,
  EQUALITY,
  COMPARISON,
  SUM,
  PRODUCT,
  PREFIX,
  POSTFIX
}
