package dev.dovetail.runtime;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.runtime.internal.Rejection;
import java.util.function.Supplier;

/**
 * Says why a {@link Merge} cannot be made, or seen at a type. The message lists every fault that
 * was found, in the compiler's words.
 *
 * <pre>{@code
 * try {
 *   merge = merge.and(plugin);
 * } catch (MergeException e) {
 *   if (!e.code().equals("Conflict")) {
 *     throw e;
 *   }
 *   System.err.println("Skipping a plug-in: " + e.getMessage());
 * }
 * }</pre>
 */
public final class MergeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String code;

  MergeException(Rejection rejection) {
    super(rejection.getMessage(), rejection.getCause());
    this.code = rejection.code().tag();
  }

  /**
   * The code of the first fault: {@code Conflict}, {@code Ambiguous}, {@code Missing}, {@code
   * Requirement}, {@code Throws}, {@code Inaccessible}, {@code Declaration} or {@code Limit}.
   */
  public String code() {
    return code;
  }

  /** Runs a piece of the internals, which cannot make this exception themselves. */
  static <T> T reporting(Supplier<T> work) {
    try {
      return work.get();
    } catch (Rejection rejection) {
      throw new MergeException(rejection);
    } catch (Limits.Exceeded exceeded) {
      throw new MergeException(
          Rejection.of(Code.LIMIT, "the merge " + exceeded.what(), "Merge at smaller types."));
    } catch (NoClassDefFoundError | TypeNotPresentException absent) {
      Rejection rejection =
          Rejection.of(
              Code.INACCESSIBLE,
              "a class that the merged types mention cannot be loaded: " + absent.getMessage(),
              "Put it on the path of the class loader that needs it.");
      rejection.initCause(absent);
      throw new MergeException(rejection);
    }
  }
}
