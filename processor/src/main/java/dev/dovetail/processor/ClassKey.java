package dev.dovetail.processor;

import org.jspecify.annotations.Nullable;

/**
 * A class by name, as an element does not outlive its round. Two modules may have one name.
 *
 * @param module empty for the unnamed module
 */
record ClassKey(String module, String name) {
  /** Another class of the same module. */
  ClassKey beside(String otherName) {
    return new ClassKey(module, otherName);
  }

  // Written out, since the JVM takes 20 ms to link the first of a record's own.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClassKey that && name.equals(that.name) && module.equals(that.module);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
