package dev.dovetail.marker;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stands on each class that Dovetail generates. Coverage tools such as JaCoCo leave such a class
 * out, and the processor knows its own earlier output by it. Programs do not use it.
 *
 * <pre>
 * &#64;Generated("app.Lang")
 * final class ComposedLang implements Lang { ... }
 * </pre>
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {
  /**
   * The class that this one is generated from.
   *
   * @return its canonical name, or empty on a nested class
   */
  String value() default "";

  /**
   * A checksum of the generated source, by which the processor sees that it is still up to date.
   *
   * @return hexadecimal digits, or empty on a nested class
   */
  String digest() default "";
}
