package dev.dovetail.processor.model;

import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.StoredValue;

/**
 * A stored value that the whole holds.
 *
 * @param part offers the accessors; a call on it is a use of the field
 * @param name what the merge calls the getter
 * @param source the trait or the composition whose member the getter is
 */
public record StoredField(Part part, String name, StoredValue value, Part source) {
  private static final int FIRST_ID = -2;

  /** The part for the whole's field at that position. */
  public static Part part(int position, JavaClass declaring) {
    return new Part(
        FIRST_ID - position, declaring.name().simple(), Part.Role.COMPOSITION, declaring.type());
  }

  public static boolean isField(Part part) {
    return part.id() <= FIRST_ID;
  }

  public static int position(Part part) {
    return FIRST_ID - part.id();
  }

  /** A renamed getter gives the field its new name. */
  public String fieldName() {
    return name.equals(value.getter().name()) ? value.name() : name;
  }
}
