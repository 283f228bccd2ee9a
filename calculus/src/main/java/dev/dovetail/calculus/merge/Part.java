package dev.dovetail.calculus.merge;

import dev.dovetail.calculus.java.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * One operand of a merge.
 *
 * @param id its place in part order; unique within a merge
 * @param name what messages call it
 */
public record Part(int id, String name, Role role, JavaType type) {
  /** What the rules need to know of a part's nature. */
  public enum Role {
    /** An object that is handed in or bound; its own calls stay inside it. */
    OBJECT,
    TRAIT,
    /** The composition itself, as the owner of its glue. */
    COMPOSITION
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Part that
        && id == that.id
        && name.equals(that.name)
        && role == that.role
        && type.equals(that.type);
  }

  @Override
  public int hashCode() {
    return id;
  }
}
