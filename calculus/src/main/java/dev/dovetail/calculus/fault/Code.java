package dev.dovetail.calculus.fault;

/** The tags of diagnostics. Users match on them, so their spelling never changes. */
public enum Code {
  CONFLICT("Conflict"),
  AMBIGUOUS("Ambiguous"),
  MISSING("Missing"),
  REQUIREMENT("Requirement"),
  THROWS("Throws"),
  INACCESSIBLE("Inaccessible"),
  DECLARATION("Declaration"),
  LIMIT("Limit"),
  /** A bug in Dovetail itself. */
  INTERNAL("Internal");

  private final String tag;

  Code(String tag) {
    this.tag = tag;
  }

  public String tag() {
    return tag;
  }
}
