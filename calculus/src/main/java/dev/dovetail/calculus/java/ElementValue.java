package dev.dovetail.calculus.java;

import dev.dovetail.calculus.Lists;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What an annotation gives one of its elements (JLS 9.7.1). */
public sealed interface ElementValue
    permits Annotations.Use,
        ElementValue.Constant,
        ElementValue.ClassLiteral,
        ElementValue.EnumConstant,
        ElementValue.Several,
        ElementValue.Pending,
        ElementValue.Lost {
  /** The values written directly inside this one. */
  default List<ElementValue> children() {
    return List.of();
  }

  /** Whether this value, or one inside it, passes the test. */
  default boolean mentions(Predicate<ElementValue> test) {
    return test.test(this) || Lists.any(children(), child -> child.mentions(test));
  }

  /** A string, or a primitive in its box. */
  record Constant(Object value) implements ElementValue {}

  /** A class literal. */
  record ClassLiteral(JavaType type) implements ElementValue {}

  /** An enum constant; its flags say whether it is deprecated. */
  record EnumConstant(JavaClass type, String name, Set<Flag> flags) implements ElementValue {}

  /** An array. */
  record Several(List<ElementValue> children) implements ElementValue {}

  /** A name in the source of that class, which the compiler has not resolved yet. */
  record Pending(String mentionedBy) implements ElementValue {}

  /**
   * What no later round can bring, such as a class that a jar names and the class path lacks.
   *
   * @param isInSource whether it is written in the code that is being compiled
   */
  record Lost(String reason, boolean isInSource) implements ElementValue {}
}
