package dev.dovetail.calculus.fault;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/** A problem, at the end of a path of wanted methods. */
public record Fault(List<Use> path, Problem problem) {
  public static Fault here(Problem problem) {
    return new Fault(List.of(), problem);
  }

  public boolean isMissing() {
    return problem instanceof Problem.Missing;
  }

  /** The same fault, as the method whose result it lies in sees it. */
  public Fault under(Use use, Problem seenFromThere) {
    return new Fault(Stream.concat(Stream.of(use), path.stream()).toList(), seenFromThere);
  }

  public Use last() {
    return path.get(path.size() - 1);
  }

  /** The path in Java's words, such as {@code add(Exp, Exp).eval()}. */
  public String where() {
    return path.stream().map(Use::toString).collect(joining("."));
  }
}
