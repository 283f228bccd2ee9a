package dev.dovetail;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a part's method another name, in {@link Part#rename()}.
 *
 * <pre>
 * &#64;Part(rename = &#64;Rename(from = "draw", to = "deal"))
 * abstract Deck deck();
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface Rename {
  /**
   * The name in the part.
   *
   * @return the name of a method that the part offers or requires
   */
  String from();

  /**
   * The name in the composition.
   *
   * @return the name under which the method is offered or required
   */
  String to();
}
