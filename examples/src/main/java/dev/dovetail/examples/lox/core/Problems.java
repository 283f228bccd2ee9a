package dev.dovetail.examples.lox.core;

import java.util.ArrayList;
import java.util.List;

/** The errors that are found before a script runs. */
public final class Problems {
  private final List<String> messages = new ArrayList<>();

  public void report(Name name, String message) {
    report(name.line(), " at '" + name.text() + "'", message);
  }

  void report(int line, String place, String message) {
    messages.add("[line " + line + "] Error" + place + ": " + message);
  }

  List<String> messages() {
    return List.copyOf(messages);
  }
}
