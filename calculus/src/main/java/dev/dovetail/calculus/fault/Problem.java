package dev.dovetail.calculus.fault;

import dev.dovetail.calculus.java.JavaType;
import java.util.List;

/** Why a derivation fails. */
public sealed interface Problem {
  /**
   * There is no way.
   *
   * @param uncovered for a dispatch, the argument types that no branch takes
   */
  record Missing(List<NearMiss> nearMisses, List<List<JavaType>> uncovered) implements Problem {}

  /** There are several ways; {@code note} says why where their signatures do not. */
  record Ambiguous(List<Way> ways, String note) implements Problem {}

  /** The way throws a checked exception that the goal does not allow. */
  record Throws(Way way, JavaType exception) implements Problem {}

  /** A size limit is passed; {@code what} completes a sentence that starts with the path. */
  record Limit(String what) implements Problem {}
}
