package dev.dovetail.examples.language.core;

/** A fault in the user's program. The message is one line, fit to show as it is. */
public final class ProgramException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ProgramException(String message) {
    super(message);
  }
}
