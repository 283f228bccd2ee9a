package dev.dovetail.processor.carry;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Annotations.Use;
import dev.dovetail.calculus.java.ElementValue;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.processor.declared.AnnotationKinds;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.NotReady;
import dev.dovetail.processor.model.PartEntry;
import dev.dovetail.processor.model.PartTree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the class annotations that all the traits agree on. */
final class ClassAnnotations {
  private ClassAnnotations() {}

  /** Those that each trait of the composite has, itself or through all of its own traits. */
  static Annotations sharedBy(PartTree composite) {
    List<Annotations> each =
        composite.entries().stream()
            .map(PartEntry::tree)
            .filter(tree -> !tree.isHandedIn())
            .map(tree -> AnnotationKinds.join(of(tree.declaration()), sharedBy(tree)))
            .toList();
    return each.isEmpty()
        ? Annotations.NONE
        : each.get(0)
            .filter(
                use ->
                    each.stream()
                        .allMatch(others -> Lists.any(others.uses(), other -> isSame(use, other))));
  }

  /** The run-time annotations of a class, with those that it inherits. */
  static Annotations of(ClassDeclaration type) {
    Annotations found = type.annotations().filter(AnnotationKinds::isForReflection);
    for (Declared parent : type.supertypes()) {
      if (!parent.is(Flag.INTERFACE)) {
        found =
            AnnotationKinds.join(
                found,
                of(ClassDeclaration.of(parent.declaration())).filter(AnnotationKinds::isInherited));
      }
    }
    return found;
  }

  private static boolean isSame(Use one, Use other) {
    return one.declaration().equals(other.declaration()) && inFull(one).equals(inFull(other));
  }

  /** A default is the same value, written or not. */
  private static ElementValue inFull(ElementValue value) {
    if (value instanceof ElementValue.Pending pending) {
      throw NotReady.forValueIn(pending.mentionedBy());
    } else if (value instanceof ElementValue.Several several) {
      return new ElementValue.Several(Lists.map(several.children(), ClassAnnotations::inFull));
    } else if (value instanceof Use use && use.declaration() instanceof ClassDeclaration type) {
      Map<String, ElementValue> values = new HashMap<>(type.defaults());
      values.putAll(use.values());
      values.replaceAll((name, inner) -> inFull(inner));
      return new Use(type, values);
    }
    return value;
  }
}
