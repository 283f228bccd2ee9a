package dev.dovetail.calculus.relation;

import static dev.dovetail.calculus.relation.Type.Extreme.TOP;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.java.Captures;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Base;
import dev.dovetail.calculus.relation.Type.Field;
import dev.dovetail.calculus.relation.Type.Rest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Reads the structure inside a Java type: its methods as a record, its components as a merge. */
public final class Unfolding {
  private final Calculus calculus;
  private final Predicate<Method> reachable;
  private final Map<Declared, Boolean> finite = new HashMap<>();

  /** What is left of one component of an {@code @Intersection} record. */
  public record Component(Method accessor, Type type) {}

  Unfolding(Calculus calculus, Predicate<Method> reachable) {
    this.calculus = calculus;
    this.reachable = reachable;
  }

  /** Whether Dovetail can make an object of the type from its methods alone. */
  public static boolean isOpenInterface(JavaType type) {
    return type instanceof Declared declared
        && declared.is(Flag.INTERFACE)
        && !declared.is(Flag.SEALED);
  }

  static boolean isOpenInterface(Type type) {
    return type instanceof Type.Leaf leaf && isOpenInterface(Captures.nameable(leaf.java()));
  }

  public boolean isIntersection(JavaType type) {
    return type instanceof Declared declared
        && declared.is(Flag.INTERSECTION)
        && isFinite(declared);
  }

  /** Whether a record ends: one that holds itself as a component is no intersection. */
  public boolean isFinite(Declared record) {
    return finite.computeIfAbsent(record, unused -> ends(record, 0, new int[1]));
  }

  private boolean ends(JavaType type, int depth, int[] seen) {
    if (!(type instanceof Declared record) || !record.is(Flag.INTERSECTION)) {
      return true;
    }
    try {
      return depth < Limits.DEPTH
          && ++seen[0] < Limits.TYPE_SIZE
          && calculus.java().members().components(record).stream()
              .allMatch(accessor -> ends(accessor.result(), depth + 1, seen));
    } catch (Limits.Exceeded growing) {
      return false;
    }
  }

  /** The components of an {@code @Intersection} record; none for any other type. */
  public List<Component> components(Type type) {
    if (!(type instanceof Type.Leaf leaf) || !isIntersection(leaf.java())) {
      return List.of();
    }
    return calculus.java().members().components((Declared) leaf.java()).stream()
        .map(accessor -> new Component(accessor, remaining(leaf, new Base(accessor.result()))))
        .filter(component -> component.type() != TOP)
        .toList();
  }

  List<Type> componentTypes(Type type) {
    return components(type).stream().map(Component::type).toList();
  }

  /** The record of a Java type's methods. */
  public Type members(Type.Leaf leaf) {
    return members(leaf, method -> true);
  }

  /** The record of those of a Java type's methods that have the name. */
  Type members(Type.Leaf leaf, String name) {
    return members(leaf, method -> method.name().equals(name));
  }

  private Type members(Type.Leaf leaf, Predicate<Method> wanted) {
    if (isIntersection(leaf.java())) {
      return Type.and(
          componentTypes(leaf).stream().map(c -> members((Type.Leaf) c, wanted)).toList());
    }
    // A result is held at a type that source can name, and has only that type's methods.
    return Type.and(
        calculus.java().members().of(Captures.nameable(leaf.java())).stream()
            .filter(wanted.and(reachable))
            .map(method -> remaining(leaf, new Field(method.name(), Arrow.of(method))))
            .filter(field -> field != TOP)
            .toList());
  }

  private Type remaining(Type.Leaf whole, Type piece) {
    return whole instanceof Rest rest ? calculus.difference().minus(piece, rest.removed()) : piece;
  }
}
