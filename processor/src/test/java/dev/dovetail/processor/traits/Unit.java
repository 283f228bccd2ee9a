package dev.dovetail.processor.traits;

import java.util.List;
import java.util.stream.Stream;

/**
 * A trait or a composition. Each method is {@code String name(int fuel)}, and returns a trace of
 * what it ran.
 *
 * @param entries the parts in part order; none for a plain trait
 * @param abstracts the requirements of a trait, or the goal of the whole
 * @param bodies the methods of a trait, or the glue of a composition
 */
record Unit(
    String name,
    Form form,
    List<Entry> entries,
    List<String> abstracts,
    List<Body> bodies,
    boolean firstWins) {
  /** How a unit is declared. */
  enum Form {
    CLASS_TRAIT,
    INTERFACE_TRAIT,
    COMPOSITE,
    COMPOSITION,
    CLASS_WITH_TRAITS
  }

  /** Whether a method calls the one below it, and how. */
  enum Below {
    NO,
    ABSTRACT,
    WITH_BODY,
    SUPER_CALL
  }

  /** A concrete method, which calls others of its own unit while there is fuel. */
  record Body(String name, List<String> calls, Below below) {
    boolean isLayer() {
      return below == Below.ABSTRACT || below == Below.WITH_BODY;
    }
  }

  /**
   * How a part is declared: in the list, or as a {@code @Part} method with at most one attribute.
   */
  enum Attribute {
    LISTED,
    NONE,
    WITHOUT,
    MINUS,
    RENAME,
    OVERRIDES
  }

  /**
   * A part. {@code subject} is the method that the attribute names, or for overrides the other
   * part.
   */
  record Entry(Unit unit, Attribute attribute, String subject, String renamedTo) {}

  boolean hasState() {
    return form != Form.INTERFACE_TRAIT;
  }

  /** This unit and all inside it, each once. */
  Stream<Unit> flattened() {
    return Stream.concat(Stream.of(this), entries.stream().flatMap(e -> e.unit().flattened()))
        .distinct();
  }
}
