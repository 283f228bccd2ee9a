package dev.dovetail.processor.report;

import java.util.List;

/** What gives a method or a cell, or why nothing does. */
record Answer(Status status, List<Contributor> contributors, String note) {
  /** How the derivation ended. */
  enum Status {
    GIVEN,
    MISSING,
    CLASH,
    THROWS,
    LIMIT
  }

  /**
   * A part that has a share in an answer.
   *
   * @param tag {@code glue}, {@code layer}, {@code @Stored}, {@code @Otherwise} or empty
   * @param method the part's own method, where that is worth showing; else empty
   */
  record Contributor(String part, String tag, String method) {
    Contributor withoutMethod() {
      return new Contributor(part, tag, "");
    }
  }

  static Answer from(List<Contributor> contributors) {
    return new Answer(Status.GIVEN, contributors, "");
  }

  static Answer saying(String note) {
    return new Answer(Status.GIVEN, List.of(), note);
  }

  Answer noting(String newNote) {
    return new Answer(status, contributors, newNote);
  }

  /** The same answer, naming each part once and none of their methods. */
  Answer brief() {
    return new Answer(
        status, contributors.stream().map(Contributor::withoutMethod).distinct().toList(), note);
  }

  boolean isFault() {
    return status != Status.GIVEN;
  }
}
