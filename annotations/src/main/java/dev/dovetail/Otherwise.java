package dev.dovetail;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the method of an {@link Operation} that covers the constructors without a case.
 *
 * <p>It covers those of {@link Operation#over()}, and no others unless it is {@link #open()}. It
 * takes an optional {@link Self} parameter, then the operation's parameters. An operation has at
 * most one.
 *
 * <pre>
 * &#64;Operation(of = IsZero.class, over = Num.class)
 * class IsZeroNum {
 *   boolean lit(int value) { return value == 0; }
 *   &#64;Otherwise boolean other() { return false; }
 * }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Otherwise {
  /**
   * Makes this a default for the whole language: it covers each constructor that nothing else in
   * the composition covers, those of later signatures too.
   *
   * @return whether it reaches beyond {@link Operation#over()}
   */
  boolean open() default false;
}
