package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.TypeVariable;
import java.util.List;

/**
 * A class that implements an interface by nested composition.
 *
 * @param typeParameters its own, beside those of the composition
 * @param held the types of the parts' results that an object holds
 * @param constructor for a node, the name of its constructor; else empty
 * @param captured for a node, the parameters of its constructor
 */
public record DerivedClass(
    Form form,
    List<TypeVariable> typeParameters,
    Declared type,
    List<JavaType> held,
    String constructor,
    List<Method.Parameter> captured,
    List<Implementation> methods) {

  /** What an object of the derived class stands for. */
  public enum Form {
    /** The whole merge, seen at an interface. */
    VIEW,
    /** Several results, merged. */
    RESULTS,
    /** A constructor applied to arguments, with cases for its methods. */
    NODE
  }

  DerivedClass with(List<JavaType> newHeld, List<Implementation> newMethods) {
    return new DerivedClass(form, typeParameters, type, newHeld, constructor, captured, newMethods);
  }

  public List<Value> values() {
    return Lists.flatMap(methods, method -> method.body().allValues());
  }

  /** Whether a part gives the class its {@code equals}, {@code hashCode} or {@code toString}. */
  public boolean isGiven(String objectMethod) {
    return Lists.any(
        methods, m -> m.goal().isObjectMethod() && m.goal().name().equals(objectMethod));
  }
}
