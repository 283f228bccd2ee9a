package dev.dovetail.processor.differential;

/** What a run was seen to do, whatever the generator meant it to. */
enum Feature {
  /** A result was an object of an interface that no part had made. */
  NESTING,
  /** Such an object gave another. */
  DEEP_NESTING,
  /** A part took one case of a sealed argument. */
  DISPATCH,
  /** A part was handed a container that the caller had not made. */
  ARGUMENT_VIEW,
  /** A result was an intersection that no part had made. */
  INTERSECTION,
  /** A call gave null. */
  NULL_RESULT,
  /** A call threw a checked exception. */
  CHECKED_EXCEPTION
}
