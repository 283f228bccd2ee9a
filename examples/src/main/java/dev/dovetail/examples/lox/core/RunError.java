package dev.dovetail.examples.lox.core;

/** Ends a script that has begun to run. */
public final class RunError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;

  public RunError(int line, String message) {
    super(message, null, false, false);
    this.line = line;
  }

  public int line() {
    return line;
  }
}
