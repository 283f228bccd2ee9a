package dev.dovetail;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Merges parts into one object. For a type {@code Name} the processor generates {@code
 * ComposedName} in the same package, or {@code ComposedOuter_Name} when it is nested.
 *
 * <p>A class may extend its generated class. It then has every method that its traits offer, may
 * override them, and passes their constructors' arguments to {@code super(...)}.
 *
 * <pre>
 * &#64;Compose({Greets.class, Named.class})
 * class Guest extends ComposedGuest {
 *   Guest(String name) { super(name); }
 * }
 * </pre>
 *
 * <p>Otherwise the generated class implements the annotated interface or abstract class. The type's
 * abstract methods are the <em>goal</em>: each must follow from the parts in exactly one way. The
 * concrete methods that it declares are <em>glue</em>, and replace the parts' methods of the same
 * name and parameter types. What the parts offer beyond the goal is hidden.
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
   * The traits that the composition makes. Any class or interface may be listed, annotated or not.
   * The type arguments of a generic one are solved from the composition.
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

  /**
   * For a class that extends its generated class: the superclass of that generated class. Each of
   * its constructors gives a generated one, which then takes the parts' parameters.
   *
   * @return the class to stand above the generated one
   */
  Class<?> superclass() default Object.class;
}
