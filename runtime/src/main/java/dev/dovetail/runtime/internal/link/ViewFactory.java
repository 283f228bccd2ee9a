package dev.dovetail.runtime.internal.link;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;

/** Makes the objects of one view of a merge. */
public final class ViewFactory {
  private final MethodHandle constructor;

  ViewFactory(MethodHandle constructor) {
    this.constructor = constructor.asType(methodType(Object.class, Object[].class));
  }

  /**
   * Makes an object.
   *
   * @param parts by id, each part's object, or for a mixin an {@code AtomicReference} that will
   *     hold it; never changed afterwards
   */
  public Object create(Object[] parts) {
    try {
      return (Object) constructor.invokeExact(parts);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable impossible) {
      throw new LinkageError("A linked constructor only stores its arguments", impossible);
    }
  }
}
