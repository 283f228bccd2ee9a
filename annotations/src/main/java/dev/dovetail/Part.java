package dev.dovetail;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a part of a {@linkplain Compose composition}, on an abstract method without parameters.
 *
 * <p>If the method returns a {@link Trait} or an {@link Operation}, the composition makes that
 * trait and the method returns it. For any other type the part is an object handed to the
 * constructor: only the members of that type take part, and the object's own calls stay inside it.
 *
 * <pre>
 * &#64;Compose
 * abstract class Game {
 *   &#64;Part(rename = &#64;Rename(from = "draw", to = "deal"))
 *   abstract Deck deck();
 *
 *   &#64;Part
 *   abstract Canvas canvas();
 *
 *   abstract Card deal();
 *   abstract void draw();
 * }
 * </pre>
 *
 * <p>{@link #without()}, {@link #minus()}, {@link #overrides()} and {@link #rename()} settle
 * conflicts. A name in them that matches nothing is an error.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Part {
  /**
   * Names the trait, so that the method can return an interface of the trait's <em>own</em>
   * methods, even those that glue replaces. This is the super call. The trait's type arguments are
   * solved from that interface.
   *
   * @return the trait, or {@code void.class} to take the part from the return type
   */
  Class<?> value() default void.class;

  /**
   * Makes the part a {@code Mixin} that is handed to the constructor and bound to the whole
   * composition. The method returns the bound object.
   *
   * @return whether the part is a mixin
   */
  boolean mixin() default false;

  /**
   * Leaves methods out: {@code "m"} means every overload, {@code "m(int, String)"} means one.
   *
   * @return the methods to leave out
   */
  String[] without() default {};

  /**
   * Leaves out what these types have: the type difference.
   *
   * @return the types to subtract
   */
  Class<?>[] minus() default {};

  /**
   * Makes this part win every clash or ambiguity with other parts, also inside nested results.
   *
   * @return the names of the {@code @Part} methods that give way
   */
  String[] overrides() default {};

  /**
   * Offers or requires methods under other names. A trait's own calls follow the new name. Not for
   * mixins.
   *
   * @return the renamings
   */
  Rename[] rename() default {};
}
