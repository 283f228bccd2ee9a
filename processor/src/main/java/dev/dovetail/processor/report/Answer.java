package dev.dovetail.processor.report;

import java.util.List;

/** What gives a method or a cell, or why nothing does. */
record Answer(Status status, List<Giver> givers, String note) {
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
   * @param tag {@code glue}, {@code @Otherwise} or empty
   * @param method the part's own method, where that is worth showing; else empty
   */
  record Giver(String part, String tag, String method) {
    Giver withoutMethod() {
      return new Giver(part, tag, "");
    }
  }

  static Answer from(List<Giver> givers) {
    return new Answer(Status.GIVEN, givers, "");
  }

  static Answer saying(String note) {
    return new Answer(Status.GIVEN, List.of(), note);
  }

  Answer noting(String newNote) {
    return new Answer(status, givers, newNote);
  }

  /** The same answer, naming each part once and none of their methods. */
  Answer brief() {
    return new Answer(status, givers.stream().map(Giver::withoutMethod).distinct().toList(), note);
  }

  boolean isFault() {
    return status != Status.GIVEN;
  }
}
