package dev.dovetail.examples.lox.core;

/** What an expression does. */
public interface Evaluate {
  Object evaluate(Frame frame);
}
