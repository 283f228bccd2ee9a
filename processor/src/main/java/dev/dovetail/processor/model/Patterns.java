package dev.dovetail.processor.model;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.processor.declared.ClassDeclaration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The sealed interface that is generated for a signature, with a record for each constructor. */
public record Patterns(ClassDeclaration signature, QualifiedName name, List<Pattern> patterns) {
  /** The record for the nodes of all other constructors. */
  public static final String OTHER = "Other";

  /**
   * The record of one constructor.
   *
   * @param components its parameters, with wildcards for the constructor's own type variables
   */
  public record Pattern(Method constructor, String name, List<Method.Parameter> components) {}

  public Set<String> recordNames() {
    return new LinkedHashSet<>(Lists.concat(Lists.map(patterns, Pattern::name), List.of(OTHER)));
  }

  /** Whether a record hides the class, which has no package to be qualified with. */
  public static boolean hides(Set<String> recordNames, JavaClass type) {
    return type.name().packageName().isEmpty()
        && recordNames.contains(type.name().simpleNames().get(0));
  }
}
