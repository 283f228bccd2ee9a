package dev.dovetail;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Merges parts into one object that implements the annotated interface or abstract class.
 *
 * <p>For a type {@code Name} the processor generates {@code ComposedName} in the same package, or
 * {@code ComposedOuter_Name} when it is nested. The type's abstract methods are the <em>goal</em>:
 * each must follow from the parts in exactly one way. The concrete methods that it declares are
 * <em>glue</em>, and replace the parts' methods of the same name and parameter types. What the
 * parts offer beyond the goal is hidden.
 *
 * <pre>
 * &#64;Compose({Greets.class, Named.class})
 * interface Person {
 *   String greet();
 * }
 *
 * Person person = new ComposedPerson("Ada");
 * </pre>
 *
 * <p>The generated constructor takes the composition's own constructor parameters, then each
 * part's, in part order: the {@link #value()} list, then the {@link Part} methods as written.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Compose {
  /**
   * The traits that the composition makes. Any non-generic class or interface may be listed,
   * annotated or not; a generic one needs a {@link Part} method.
   *
   * @return the traits, in part order
   */
  Class<?>[] value() default {};

  /**
   * Decides which methods of two parts may stand together.
   *
   * @return the rule by which every two parts are checked
   */
  MergeRule rule() default MergeRule.APART;
}
