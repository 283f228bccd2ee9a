package dev.dovetail.calculus.java;

/** A yes-or-no fact about a class or a method. */
public enum Flag {
  PUBLIC,
  PROTECTED,
  PRIVATE,
  ABSTRACT,
  FINAL,
  SEALED,
  INTERFACE,
  RECORD,
  ENUM,
  /** A record marked {@code @Intersection}. */
  INTERSECTION,
  /** A class that itself declares an instance field. */
  STATEFUL,
  /** A member that stands for inherited methods which Java does not let become one. */
  CONTRADICTORY,
  VARARGS,
  DEPRECATED,
  FOR_REMOVAL
}
