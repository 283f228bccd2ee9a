package dev.dovetail.calculus.java;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType.Variable;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A declared type variable or a captured type. It is known by identity, never by its name. */
public final class TypeVariable {
  private final String name;
  private final boolean captured;
  private final List<JavaType> lowerBounds;
  private final Supplier<List<JavaType>> lazyBounds;
  private volatile @Nullable List<JavaType> bounds;

  private TypeVariable(
      String name, boolean captured, List<JavaType> lowerBounds, Supplier<List<JavaType>> bounds) {
    this.name = name;
    this.captured = captured;
    this.lowerBounds = lowerBounds;
    this.lazyBounds = bounds;
  }

  /** The bounds, at least one, are read on first use, as they may name the variable itself. */
  public static TypeVariable declared(String name, Supplier<List<JavaType>> bounds) {
    return new TypeVariable(name, false, List.of(), bounds);
  }

  /** An unknown type between the bounds, which source code cannot name. */
  static TypeVariable captured(List<JavaType> lowerBounds, Supplier<List<JavaType>> bounds) {
    return new TypeVariable("?", true, lowerBounds, bounds);
  }

  /**
   * The variables as they are declared, such as {@code <K, V extends Number>}; nothing for none.
   */
  public static String spell(List<TypeVariable> variables) {
    return variables.isEmpty()
        ? ""
        : "<" + String.join(", ", Lists.map(variables, TypeVariable::withBounds)) + ">";
  }

  private String withBounds() {
    List<String> written =
        Lists.map(Lists.filter(bounds(), bound -> !bound.isObject()), Object::toString);
    return written.isEmpty() ? name : name + " extends " + String.join(" & ", written);
  }

  public String name() {
    return name;
  }

  public boolean isCaptured() {
    return captured;
  }

  public List<JavaType> bounds() {
    List<JavaType> known = bounds;
    if (known == null) {
      known = lazyBounds.get();
      bounds = known;
    }
    return known;
  }

  public List<JavaType> lowerBounds() {
    return lowerBounds;
  }

  public JavaType use() {
    return new Variable(this, Annotations.NONE);
  }

  @Override
  public String toString() {
    return name;
  }
}
