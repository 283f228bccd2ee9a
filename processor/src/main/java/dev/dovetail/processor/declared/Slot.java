package dev.dovetail.processor.declared;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Annotations.Use;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A place for annotations in a signature: the method with its result, or one parameter. */
public record Slot(Annotations declared, JavaType type) {
  /** The method's own slot, and then its parameters'. */
  public static List<Slot> of(Method method) {
    return Lists.concat(
        List.of(new Slot(method.annotations(), method.result())),
        Lists.map(method.parameters(), Slot::of));
  }

  public static Slot of(Method.Parameter parameter) {
    return new Slot(parameter.annotations(), parameter.type());
  }

  /** Whether an annotation anywhere in the method's slots passes the test. */
  public static boolean anyUse(Method method, Predicate<Use> test) {
    return isAnnotatedWithin(method)
        ? Lists.any(of(method), slot -> Lists.any(slot.all().uses(), test))
        : Lists.any(method.annotations().uses(), test);
  }

  /** Whether a parameter or a type in the signature has an annotation, which few have. */
  public static boolean isAnnotatedWithin(Method method) {
    for (Method.Parameter parameter : method.parameters()) {
      if (!parameter.annotations().isEmpty() || AnnotatedTypes.isAnnotated(parameter.type())) {
        return true;
      }
    }
    return AnnotatedTypes.isAnnotated(method.result());
  }

  /** The method with these slots, and these names for its parameters. */
  public static Method fill(Method method, List<Slot> slots, List<String> names) {
    List<Method.Parameter> parameters = new ArrayList<>();
    for (String name : names) {
      parameters.add(slots.get(parameters.size() + 1).asParameter(name));
    }
    return new Method(
        method.origin(),
        method.flags(),
        method.typeParameters(),
        List.copyOf(parameters),
        slots.get(0).type(),
        method.thrown(),
        slots.get(0).declared(),
        method.overridden());
  }

  public Method.Parameter asParameter(String name) {
    return new Method.Parameter(name, type, declared);
  }

  /** The annotations on the declaration, and those in the type that do not repeat them. */
  public Annotations all() {
    return new Annotations(
        Lists.concat(
            declared.uses(), AnnotatedTypes.within(AnnotatedTypes.after(declared, type)).uses()));
  }

  public Slot filter(Predicate<Use> test) {
    return new Slot(declared.filter(test), AnnotatedTypes.filter(type, test));
  }

  /** What an override repeats: nullness, and type annotations. A constraint would fire twice. */
  public Slot restated() {
    return new Slot(
        declared.filter(AnnotationKinds::isNullness),
        AnnotatedTypes.filter(type, use -> !AnnotationKinds.isConstraint(use)));
  }

  /** This slot with the other's annotations too, unless it has ones of their types. */
  public Slot join(Slot other) {
    Slot added = other.minus(this);
    return new Slot(
        AnnotationKinds.join(declared, added.declared),
        AnnotatedTypes.zip(type, added.type, AnnotationKinds::join));
  }

  /** This slot without the annotations whose types the other has in the same place. */
  public Slot minus(Slot other) {
    Annotations inFront = AnnotationKinds.join(other.declared, other.type.annotations());
    JavaType own = AnnotatedTypes.after(declared, type);
    return new Slot(
        AnnotationKinds.minus(declared, inFront),
        AnnotatedTypes.zip(own, other.type.with(inFront), AnnotationKinds::minus));
  }
}
