package dev.dovetail.runtime.support;

/**
 * Notices that a trait's class has gained a field since its composition was compiled. Java calls
 * that a compatible change, so no build tool compiles the composition again for it.
 */
public final class LibraryChanges {
  private LibraryChanges() {}

  /** Whether the trait's ancestor of that binary name still has no instance field. */
  public static boolean isStateless(Class<?> trait, String ancestor) {
    for (Class<?> type = trait; type != null; type = type.getSuperclass()) {
      if (type.getName().equals(ancestor)) {
        return SharedOperations.isStateless(type);
      }
    }
    return true;
  }

  /**
   * Throws {@link IllegalStateException} unless the ancestor that the traits share is stateless.
   */
  public static void checkDiamond(boolean isStateless, String ancestor, String traits) {
    if (!isStateless) {
      throw new IllegalStateException(
          ancestor
              + " has gained a field, and "
              + traits
              + " would each have a copy of it. Compile the composition again, and settle the conflict that it then shows.");
    }
  }

  /** Refuses to write a trait that was made serializable when it had no field to lose. */
  public static void checkSerializable(Class<?> trait) throws java.io.NotSerializableException {
    if (!java.io.Serializable.class.isAssignableFrom(trait)
        && !SharedOperations.isStateless(trait)) {
      throw new java.io.NotSerializableException(trait.getName());
    }
  }
}
