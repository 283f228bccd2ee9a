package dev.dovetail.examples.language.core;

/** The operation that runs a well-typed expression. */
public interface Eval {
  Object eval(Scope<Object> values);
}
