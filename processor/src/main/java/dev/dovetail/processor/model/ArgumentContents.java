package dev.dovetail.processor.model;

/** What a value of some type can hold, in rising order of the work that it takes. */
public enum ArgumentContents {
  /** Its own {@code equals} and {@code hashCode} do. */
  PLAIN,
  /** Arrays, which are compared by content. */
  ARRAYS,
  /** Anything, as an {@code Object} can. */
  UNKNOWN,
  NODES;

  public boolean mayHoldNodes() {
    return compareTo(UNKNOWN) >= 0;
  }

  public ArgumentContents and(ArgumentContents other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
