package dev.dovetail.calculus.java;

import dev.dovetail.calculus.java.JavaType.Declared;
import java.util.List;
import java.util.Set;

/**
 * All that the calculus asks of its host, which reads mirrors or reflection: one declaration, as
 * written. Inheritance, subtyping and inference are worked out here, so that every host agrees.
 *
 * <p>A host gives one instance for each class, and one {@link TypeVariable} for each variable.
 */
public interface JavaClass {
  QualifiedName name();

  Set<Flag> flags();

  /** The class applied to its own type variables. */
  Declared type();

  /** The superclass, unless it is {@code Object}, and then the interfaces. */
  List<Declared> supertypes();

  /** The declared instance methods that are neither private nor synthetic, in a fixed order. */
  List<Method> methods();

  /** The permitted subclasses of a sealed class. */
  List<JavaClass> permitted();

  /** The names of a record's components, in order. */
  List<String> componentNames();

  default boolean is(Flag flag) {
    return flags().contains(flag);
  }

  /** Finds the few classes that the rules name: {@code Object}, the boxes, the exception roots. */
  interface Finder {
    JavaClass find(String canonicalName);
  }
}
