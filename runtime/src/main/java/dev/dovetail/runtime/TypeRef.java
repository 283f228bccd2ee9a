package dev.dovetail.runtime;

import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.runtime.internal.reflect.Supertypes;

/**
 * Names a generic type, where a class literal cannot. Make an anonymous subclass:
 *
 * <pre>{@code
 * Merge.of(new TypeRef<Num<Eval>>() {}, evalAlgebra);
 * }</pre>
 *
 * @param <T> the type, which may not mention a type variable
 */
@SuppressWarnings("UnusedTypeParameter") // Read by reflection.
public abstract class TypeRef<T> {
  private final JavaType type;

  /**
   * Reads the type argument that the subclass gives.
   *
   * @throws MergeException if there is none, or it mentions a type variable
   */
  protected TypeRef() {
    Class<?> subclass = getClass();
    this.type = MergeException.reporting(() -> Supertypes.argumentOf(subclass, TypeRef.class));
  }

  final JavaType type() {
    return type;
  }

  /** The type as Java spells it, with simple names. */
  @Override
  public final String toString() {
    return type.toString();
  }
}
