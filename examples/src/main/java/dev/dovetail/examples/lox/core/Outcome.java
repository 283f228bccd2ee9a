package dev.dovetail.examples.lox.core;

import java.util.List;

/** How a script ended: the exit code, and the lines for standard error. */
public record Outcome(int status, List<String> errors) {
  static final Outcome SUCCESS = new Outcome(0, List.of());

  static Outcome refused(Problems problems) {
    return new Outcome(65, problems.messages());
  }

  static Outcome failed(int line, String message) {
    return new Outcome(70, List.of(message, "[line " + line + "]"));
  }
}
