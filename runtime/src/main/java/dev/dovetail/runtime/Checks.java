package dev.dovetail.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The run-time checks of generated code. Programs have no need to call these.
 *
 * <pre>{@code
 * return Checks.made(this.counter, "Counter", "next()").next();
 * }</pre>
 */
@SuppressWarnings("exports")
public final class Checks {
  private Checks() {}

  /** Returns the part, or throws {@link IllegalStateException} if it is not made yet. */
  public static <T> T made(@Nullable T part, String name, String method) {
    if (part == null) {
      throw notMade(name, method);
    }
    return part;
  }

  private static IllegalStateException notMade(String name, String method) {
    return new IllegalStateException(
        method
            + " needs the part "
            + name
            + ", which is not made yet. Parts are made in order, so a constructor or an initializer"
            + " can reach only earlier ones.");
  }

  /**
   * Returns the whole, or throws {@link IllegalStateException} if its parts are still being made.
   */
  public static <T> T ready(T whole, boolean isMade, String method) {
    if (!isMade) {
      throw new IllegalStateException(
          method
              + " is the class's own, and its fields are not set yet. The parts are made first, so their constructors and initializers cannot reach it.");
    }
    return whole;
  }

  /** Throws {@link NullPointerException} if a result that is merged with others is null. */
  public static void present(@Nullable Object result, String part, String method) {
    if (result == null) {
      throw new NullPointerException(
          part + " returned null from " + method + ", where its result is needed");
    }
  }

  /** Returns what a mixin bound, or throws {@link NullPointerException} if that is null. */
  public static <T> T bound(@Nullable T part, String name) {
    if (part == null) {
      throw new NullPointerException("The mixin " + name + " returned null from bind");
    }
    return part;
  }

  /** The exception for an argument that no branch of a dispatch takes. */
  public static RuntimeException unmatched(
      @Nullable Object argument, String parameter, String method) {
    return argument == null
        ? new NullPointerException(method + " cannot dispatch on null, given for " + parameter)
        : new IllegalStateException(
            "%s has no branch for %s, which is newer than the composition: compile it again"
                .formatted(method, argument.getClass().getName()));
  }
}
