package dev.dovetail.benchmarks.lox;

import dev.dovetail.examples.lox.ComposedLox;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** The interpreters of Lox. */
public enum LoxContender {
  TRAITS,
  VISITOR;

  /** Parses and runs a script, and returns what it prints. */
  String run(String source) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    if (this == VISITOR) {
      new VisitingInterpreter(out).executeAll(new ResolvingParser(source).script());
    } else {
      List<String> errors = new ComposedLox(out).run(source).errors();
      if (!errors.isEmpty()) {
        throw new IllegalStateException(errors.toString());
      }
    }
    return text.toString();
  }
}
