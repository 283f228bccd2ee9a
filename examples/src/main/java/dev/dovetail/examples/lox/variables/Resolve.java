package dev.dovetail.examples.lox.variables;

/** Binds each name to a slot, and reports what is misplaced, before anything runs. */
public interface Resolve {
  void resolve(Scopes scopes);
}
