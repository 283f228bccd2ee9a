package dev.dovetail;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface that lists the constructors of a language.
 *
 * <p>Its type parameters are <em>sorts</em>, and each abstract method is a <em>constructor</em>
 * that returns one of them. Signatures extend one another.
 *
 * <pre>
 * &#64;Signature
 * interface Num&lt;E&gt; {
 *   E lit(int value);
 *   E add(E left, E right);
 * }
 * </pre>
 *
 * <p>An {@link Operation} implements a signature by cases. A trait or object that implements {@code
 * Num<Eval>} does so as an object algebra. The two mix freely in one composition.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Signature {
  /**
   * Lets trees be matched. On {@code Num} this generates the sealed interface {@code NumPattern},
   * with a record for each constructor, and {@code NumPattern.of(node)} to read a node as one.
   *
   * @return whether to generate the patterns
   */
  boolean patterns() default false;
}
