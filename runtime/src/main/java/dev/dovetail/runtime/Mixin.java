package dev.dovetail.runtime;

/**
 * A trait as a value: given the whole that it is part of, it gives its own methods.
 *
 * <pre>{@code
 * Mixin<Named, Greets> greeting = self -> () -> "hello " + self.name();
 * }</pre>
 *
 * @param <S> what the trait needs of the whole
 * @param <P> what the trait offers
 */
@FunctionalInterface
public interface Mixin<S, P> {
  /**
   * Makes the part. The whole is not finished yet: keep {@code self}, and call it later.
   *
   * @param self the whole
   * @return the part, never null
   */
  P bind(S self);
}
